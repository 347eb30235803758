import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { findTool, servePage, type ServedPage } from '@sfml-ts/testing';
import { chromium, type Browser, type Route } from 'playwright';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { startPulse, until, type Pulse } from '../../testing/pulse.fixture.js';
import { bestAmplitudeAt, channelOf, tone } from '../../testing/signals.fixture.js';
import { urlOf, wavOf } from '../../testing/support.fixture.js';

let pulse: Pulse;
let served: ServedPage;
let browser: Browser;

beforeAll(
  async () =>
    void ([pulse, served] = await Promise.all([
      startPulse(),
      servePage(new URL('page.fixture.ts', import.meta.url)),
    ])),
);
afterAll(async () => {
  await served.close();
  pulse.stop();
});

/** Runs the tests of a group in a Chromium that is not muted, and plays to PulseAudio. */
function useChromium(args: () => string[]) {
  beforeAll(async () => {
    const executablePath =
      process.env.CHROMIUM_PATH ?? findTool('chromium', 'chromium-browser', 'google-chrome');
    const flags = [
      '--autoplay-policy=document-user-activation-required',
      '--disable-quic',
      '--disable-gpu',
      ...args(),
    ];
    browser = await chromium.launch({
      executablePath,
      args: flags,
      ignoreDefaultArgs: ['--mute-audio'],
      env: pulse.env,
    });
  });
  afterAll(() => browser.close());
}

async function openPage({ permissions = [] as string[], before = '' } = {}) {
  const page = await browser.newPage({ permissions });
  onTestFinished(() => page.close());
  const log: string[] = [];
  page.on('console', (message) => log.push(message.text()));
  await page.addInitScript(before);
  await page.goto(served.url);
  await until(() => log.some((line) => line.startsWith('blocked')));
  return { page, log };
}

describe('with PulseAudio', () => {
  useChromium(() => ['--deny-permission-prompts']);

  test('sound starts at the first gesture, and resumes after an interruption', async () => {
    const speakers = await pulse.listenTo('Speakers');
    const { page, log } = await openPage();
    await until(() => log.filter((line) => line === 'blocked true at 0').length > 2);
    expect(speakers.secondsOf(1000, 16000)).toBe(0);

    await page.mouse.click(5, 5);
    await until(() => speakers.secondsOf(1000, 16000) > 0.1 && log.at(-1)!.startsWith('blocked false'));
    expect(log).toContain('shots Stopped,Stopped,Playing');

    await page.evaluate('contexts[0].suspend()');
    await until(() => page.evaluate('notifications.length === 4'));
    speakers.clear();
    await until(() => speakers.secondsOf(1000, 16000) > 0.3);
    expect(await page.evaluate('[notifications, errors]')).toEqual([
      ['DeviceUnlocked', 'DeviceStarted', 'DeviceInterruptionBegan', 'DeviceInterruptionEnded'],
      [],
    ]);
  });

  test("a sound and music play on while the page's thread is blocked", async () => {
    const speakers = await pulse.listenTo('Speakers');
    const { page } = await openPage();
    await page.mouse.click(5, 5);
    await page.evaluate(
      async (bytes) => {
        const music = await Music.fromMemory(Uint8Array.from(bytes));
        music.setPan(1);
        music.setLoop(true);
        music.play();
      },
      [...wavOf(tone(3000, 4410), 1)],
    );
    await until(() => speakers.secondsOf(3000, 16000, 1) > 0.1);

    // A synchronous request blocks the page until it is answered.
    const routes: Route[] = [];
    await page.route('**/stall', (route) => void routes.push(route));
    const stalled = page.evaluate(
      '{ const r = new XMLHttpRequest(); r.open("GET", "/stall", false); r.send(); }',
    );
    const route = await until(() => routes[0]);
    speakers.clear();
    await until(
      () => Math.min(speakers.secondsOf(1000, 16000, 0), speakers.secondsOf(3000, 16000, 1)) >= 0.5,
    );
    await route.fulfill({ body: '' });
    await stalled;
  });

  test('a page with no worklets still has sound', async () => {
    const speakers = await pulse.listenTo('Speakers');
    const { page } = await openPage({ before: 'delete BaseAudioContext.prototype.audioWorklet' });
    await page.keyboard.press('a');
    await until(() => speakers.secondsOf(1000, 16000) > 0.1);
    expect(await page.evaluate('errors')).toEqual([]);
  });

  test('a device can be chosen, and when it is unplugged sound moves to the default one', async () => {
    const unplug = pulse.plugIn('Dongle');
    const dongle = await pulse.listenTo('Dongle');
    const { page } = await openPage({ permissions: ['microphone'] });
    await page.mouse.click(5, 5);
    await until(async () =>
      (await page.evaluate<string[]>('PlaybackDevice.getAvailableDevices()')).includes('Dongle'),
    );
    expect(
      await page.evaluate(
        'PlaybackDevice.setDevice("Dongle").then((ok) => [ok, PlaybackDevice.getDevice()])',
      ),
    ).toEqual([true, 'Dongle']);
    await until(() => dongle.secondsOf(1000, 16000) > 0.1);

    const speakers = await pulse.listenTo('Speakers');
    unplug();
    // PulseAudio moves the stream. Chromium notices only when asked for the devices, and then suspends it.
    await until(() => speakers.secondsOf(1000, 16000) > 0.1);
    await until(
      async () => !(await page.evaluate<string[]>('PlaybackDevice.getAvailableDevices()')).includes('Dongle'),
    );
    await until(() => page.evaluate('PlaybackDevice.isDefaultDevice() && !PlaybackDevice.isBlocked()'));
    speakers.clear();
    await until(() => speakers.secondsOf(1000, 16000) > 0.3);
    expect(await page.evaluate('notifications')).toContain('DeviceRerouted');
  });

  test('a refused microphone is a clear error', async () => {
    const { page } = await openPage();
    expect(await page.evaluate('new Recorder().start()')).toBe(false);
    expect(await page.evaluate('errors')).toEqual([
      expect.stringContaining('permission to use the microphone was refused'),
    ]);
  });

  test('every codec loads in a built page, and saved files are downloads that the tools read', async () => {
    const { page } = await openPage();
    for (const name of ['blip.wav', 'blip.flac', 'blip.ogg', 'blip.mp3']) {
      expect(
        await page.evaluate(
          `SoundBuffer.fromFile("${urlOf(name)}").then((buffer) => buffer.getSampleCount())`,
        ),
      ).toBe(600);
    }
    expect(
      await page.evaluate(`Music.fromFile("${urlOf('blip.opus')}").then((music) => music.getSampleRate())`),
    ).toBe(48000);
    for (const name of ['saved.wav', 'saved.flac', 'saved.ogg']) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.evaluate(`bufferOf(500).saveToFile("${name}")`),
      ]);
      const file = path.join(inject('soundFolder'), download.suggestedFilename());
      await download.saveAs(file);
      const samples = new Int16Array(Uint8Array.from(execFileSync('sox', [file, '-t', 'raw', '-'])).buffer);
      expect([path.basename(file), samples.length]).toEqual([name, 4410]);
      expect(bestAmplitudeAt([...samples], 500, 44100) / 16000).toBeCloseTo(1, 1);
    }
  });
});

describe("with Chromium's fake microphone", () => {
  useChromium(() => {
    const file = path.join(inject('soundFolder'), 'microphone.wav');
    execFileSync('sox', [
      '-n',
      '-r',
      '48000',
      '-b',
      '16',
      '-c',
      '2',
      file,
      'synth',
      '2',
      'sine',
      '600',
      'sine',
      '1500',
      'vol',
      '0.5',
    ]);
    return ['--use-fake-device-for-media-stream', `--use-file-for-fake-audio-capture=${file}`];
  });

  test.each([
    [1, 12345, [8192, 8192]],
    [2, 96000, [16384, 16384]],
  ])('a tone is captured in %d channels at %d Hz', async (channelCount, sampleRate, amplitudes) => {
    const { page } = await openPage({ permissions: ['microphone'] });
    const devices = await page.evaluate<string[]>('SoundRecorder.getAvailableDevices()');
    expect(devices).toContain(await page.evaluate('SoundRecorder.getDefaultDevice()'));
    const started = await page.evaluate(`(async () => {
      globalThis.recorder = new Recorder();
      recorder.setChannelCount(${channelCount});
      return [SoundRecorder.isAvailable(), await recorder.setDevice(${JSON.stringify(devices.at(-1))}), await recorder.start(${sampleRate}), errors];
    })()`);
    expect(started).toEqual([true, true, true, []]);

    await until(async () => {
      const samples = JSON.parse(await page.evaluate<string>('JSON.stringify(recorder.samples.splice(0))'));
      const heard = [600, 1500].map((frequency, side) =>
        bestAmplitudeAt(channelOf(samples, side % channelCount, channelCount), frequency, sampleRate),
      );
      return heard.every((amplitude, side) => Math.abs(amplitude / amplitudes[side] - 1) < 0.05);
    });
    await page.evaluate('recorder.stop()');
    await until(() => page.evaluate('contexts.at(-1).state === "closed"'));
  });
});
