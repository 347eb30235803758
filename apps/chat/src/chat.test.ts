import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PlaybackDevice } from '@sfml-ts/audio';
import { milliseconds } from '@sfml-ts/system';
import { findTool, launchChromium, servePage } from '@sfml-ts/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Client } from './client.js';
import { Room } from './room.js';

const patiently = { timeout: 50_000 };

/** The share of the left channel's energy that lies at one frequency. */
function shareAt(frequency: number, samples: Int16Array, sampleRate: number) {
  const left = samples.filter((_, index) => index % 2 === 0);
  const project = (wave: (angle: number) => number) =>
    left.reduce(
      (sum, sample, index) => sum + sample * wave((2 * Math.PI * frequency * index) / sampleRate),
      0,
    );
  const energy = left.reduce((sum, sample) => sum + sample ** 2, 1);
  return (2 * (project(Math.sin) ** 2 + project(Math.cos) ** 2)) / left.length / energy;
}

test('a page and a native client share text, and the microphone of one plays on the other', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'sfml-chat-'));
  const tone = path.join(folder, 'tone.wav');
  execFileSync(findTool('sox'), [
    '-n',
    '-r',
    '48000',
    '-b',
    '16',
    tone,
    'synth',
    '5',
    'sine',
    '700',
    'gain',
    '-6',
  ]);
  const fakes = ['--use-fake-ui-for-media-stream', '--use-fake-device-for-media-stream'];
  const [site, browser] = await Promise.all([
    servePage(new URL('page.fixture.ts', import.meta.url)),
    launchChromium({ args: [...fakes, `--use-file-for-fake-audio-capture=${tone}`] }),
  ]);
  const [room, native] = [new Room(), new Client()];
  onTestFinished(async () => {
    native.leave();
    room.close();
    await Promise.all([browser.close(), site.close()]);
    rmSync(folder, { recursive: true });
  });
  PlaybackDevice.setDeviceToOffline({ sampleRate: 16000 });
  const port = await room.open(0);
  await native.join('127.0.0.1', port);
  const page = await browser.newPage();
  await page.goto(`${site.url}#${port}`);
  await vi.waitUntil(() => native.members.size === 2, patiently);

  native.say('hello\npage');
  await page.waitForFunction('client.lines.some(({ text }) => text === "hello page")');
  await page.evaluate('client.say("héllo window")');
  await expect
    .poll(() => native.lines.at(-1), patiently)
    .toMatchObject({ author: { name: 'In a page' }, text: 'héllo window' });

  await page.evaluate('client.setTalking(true)');
  const heard = async () => shareAt(700, (await PlaybackDevice.render(milliseconds(20))).getSamples(), 16000);
  await expect.poll(heard, { ...patiently, interval: 20 }).toBeGreaterThan(0.9);

  await page.close();
  await expect.poll(() => native.lines.at(-1)?.text, patiently).toBe('In a page left');
  expect(native.members.size).toBe(1);
});
