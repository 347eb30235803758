import { milliseconds, sleep, type Time } from '@sfml-ts/system';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { SoundBufferRecorder, SoundChannel, SoundRecorder } from '../index.js';
import { startPulse, until, type Pulse } from '../testing/pulse.fixture.js';
import { bestAmplitudeAt, channelOf } from '../testing/signals.fixture.js';
import { captureErrors } from '../testing/support.fixture.js';

let pulse: Pulse;
beforeAll(async () => void Object.assign(process.env, (pulse = await startPulse()).variables));
afterAll(() => pulse.stop());

class LoggingRecorder extends SoundRecorder {
  log: string[] = [];
  samples: number[] = [];
  agreesToStart = true;
  answer: () => boolean | Promise<boolean> = () => true;

  constructor(interval: Time = milliseconds(20)) {
    super();
    this.setProcessingInterval(interval);
    onTestFinished(() => this[Symbol.dispose]());
  }

  override onStart() {
    this.log.push('start');
    return this.agreesToStart;
  }

  onProcessSamples(samples: Int16Array) {
    this.log.push('samples');
    for (const sample of samples) this.samples.push(sample);
    return this.answer();
  }

  override onStop() {
    this.log.push('stop');
  }
}

const hears = (recorder: LoggingRecorder, frequency: number, amplitude: number, channel = 0) => {
  const signal = channelOf(recorder.samples, channel, recorder.getChannelCount());
  return Math.abs(bestAmplitudeAt(signal, frequency, recorder.getSampleRate()) / amplitude - 1) < 0.05;
};

test('lists the sources', async () => {
  expect(SoundRecorder.isAvailable()).toBe(true);
  expect([await SoundRecorder.getAvailableDevices(), await SoundRecorder.getDefaultDevice()]).toEqual([
    ['Microphone'],
    'Microphone',
  ]);
});

test('two recorders at once capture a tone: mono at an odd rate, and stereo into a buffer', async () => {
  await pulse.speak();
  const stereo = new SoundBufferRecorder();
  stereo.setChannelCount(2);
  const mono = new LoggingRecorder();
  expect([await stereo.start(), await mono.start(12345)]).toEqual([true, true]);
  await until(() => hears(mono, 600, 8000) && hears(mono, 1500, 8000));
  // The tone may have only just set in, and the other recorder may be a little behind.
  const heardAt = mono.samples.length;
  await until(() => mono.samples.length > heardAt + 6000);
  expect(stereo.getBuffer().getSampleCount()).toBe(0);

  void stereo.stop();
  const buffer = stereo.getBuffer();
  expect([buffer.getSampleRate(), buffer.getChannelMap(), stereo.getDevice()]).toEqual([
    44100,
    [SoundChannel.FrontLeft, SoundChannel.FrontRight],
    'Microphone',
  ]);
  expect(stereo.getChannelMap()).toEqual(buffer.getChannelMap());
  expect(bestAmplitudeAt(channelOf(buffer.getSamples(), 0), 600, 44100) / 16000).toBeCloseTo(1, 1);
  expect(bestAmplitudeAt(channelOf(buffer.getSamples(), 1), 1500, 44100) / 16000).toBeCloseTo(1, 1);
});

test('a false onStart calls the recording off', async () => {
  const errors = captureErrors();
  const recorder = Object.assign(new LoggingRecorder(), { agreesToStart: false });
  expect(await recorder.start()).toBe(false);
  await recorder.stop();
  expect([recorder.log, errors]).toEqual([['start'], []]);
});

test.each([
  ['false', () => false, []],
  ['a promise of false', () => sleep(milliseconds(60)).then(() => false), []],
  [
    'an exception',
    () => JSON.parse('') as boolean,
    [expect.stringContaining('Failed to process captured audio')],
  ],
])('%s from onProcessSamples stops the recording, which can start again', async (_, answer, messages) => {
  const errors = captureErrors();
  const recorder = Object.assign(new LoggingRecorder(), { answer });
  await recorder.start();
  await until(() => recorder.log.includes('stop'));
  expect([recorder.log, errors]).toEqual([['start', 'samples', 'stop'], messages]);
  expect(await recorder.start()).toBe(true);
});

test('with a long interval, the samples wait, and stop delivers them', async () => {
  const [slow, quick] = [new LoggingRecorder(milliseconds(60_000)), new LoggingRecorder()];
  await slow.start();
  await quick.start();
  await until(() => quick.log.length > 12);
  expect(slow.log).toEqual(['start']);
  void slow.stop();
  expect(slow.log).toEqual(['start', 'samples', 'stop']);
});

test('stopping while it starts leaves nothing running', async () => {
  const recorder = new LoggingRecorder();
  const starting = recorder.start();
  await recorder.stop();
  expect([await starting, recorder.log]).toEqual([false, []]);
  await until(() => !pulse.control('list', 'source-outputs').includes('protocol-native'));
});

test('misuse is reported', async () => {
  const errors = captureErrors();
  const recorder = new LoggingRecorder();
  recorder.setChannelCount(3);
  expect([
    await recorder.start(0),
    await recorder.setDevice('Tin can'),
    await recorder.start(),
    await recorder.start(),
  ]).toEqual([false, false, true, false]);
  recorder.setChannelCount(2);
  expect(errors).toEqual(
    ['1 or 2', 'sample rate', 'Tin can', 'already running', 'is running'].map((cause) =>
      expect.stringContaining(cause),
    ),
  );
  recorder.dispose();
  expect(() => recorder.getChannelCount()).toThrow(/disposed/);
});

test('a recorder disposed during an async hook keeps its recording', async () => {
  const errors = captureErrors();
  let count = 0;
  class Disposing extends SoundBufferRecorder {
    override async onProcessSamples(samples: Int16Array) {
      count += samples.length;
      await sleep(milliseconds(1));
      this.dispose();
      return super.onProcessSamples(samples);
    }
  }
  const recorder = new Disposing();
  await recorder.start(8000);
  await until(() => errors.length > 0 || recorder.getBuffer().getSampleCount() > 0);
  expect([errors, recorder.getBuffer().getSampleCount()]).toEqual([[], count]);
});

test('the device can change while recording, and its removal stops the recording', async () => {
  const errors = captureErrors();
  await pulse.speak();
  const source = ['master=Room.monitor', 'source_name=Right', 'source_properties=device.description=Right'];
  const module = pulse.control(
    'load-module',
    'module-remap-source',
    ...source,
    'channels=1',
    'master_channel_map=front-right',
    'channel_map=mono',
    'remix=no',
  );
  await until(async () => (await SoundRecorder.getAvailableDevices()).includes('Right'));
  const recorder = new LoggingRecorder();
  await recorder.start(8000);
  expect([await recorder.setDevice('Right'), recorder.getDevice()]).toEqual([true, 'Right']);
  await until(() => hears(recorder, 1500, 16000));

  pulse.control('unload-module', module);
  await until(() => recorder.log.includes('stop'));
  expect(errors).toEqual([expect.stringContaining('"Right" is gone')]);
});
