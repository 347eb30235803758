import { err, InputStream, microseconds } from '@sfml-ts/system';
import { afterEach, beforeEach, inject, onTestFinished } from 'vitest';
import { Listener, PlaybackDevice, Sound, SoundBuffer, type SoundSource } from '../index.js';
import { channelOf } from './signals.fixture.js';

export const urlOf = (name: string): URL => new URL(name, inject('soundUrl'));
export const bytesOf = async (name: string) => new Uint8Array(await (await fetch(urlOf(name))).arrayBuffer());
export const samplesOf = async (name: string) => new Int16Array((await bytesOf(name)).buffer);

/** The time of a frame. */
export const frames = (count: number, sampleRate = 44100) =>
  microseconds(Math.round((count * 1e6) / sampleRate));

/** Collects what goes to `err` until the test ends. */
export function captureErrors(): string[] {
  const messages: string[] = [];
  const previous = err.redirect((message) => messages.push(message));
  onTestFinished(() => void err.redirect(previous));
  return messages;
}

/** Gives every test of a file a fresh offline device at 44100 Hz, and the listener's defaults. */
export function useOfflineDevice(): void {
  beforeEach(() => PlaybackDevice.setDeviceToOffline());
  afterEach(() => {
    Listener.setGlobalVolume(100);
    Listener.setPosition(0, 0, 0);
    Listener.setVelocity(0, 0, 0);
    Listener.setDirection(0, 0, -1);
    Listener.setUpVector(0, 1, 0);
    Listener.setCone({ innerAngle: 360, outerAngle: 360, outerGain: 1 });
  });
}

/** Disposes of a source when the test ends. */
export function owned<T extends SoundSource>(source: T): T {
  onTestFinished(() => source.dispose());
  return source;
}

export function soundOf(samples: Int16Array, channelCount = 1, sampleRate = 44100): Sound {
  return owned(new Sound(SoundBuffer.fromSamples(samples, channelCount, sampleRate)));
}

export async function render(frameCount: number) {
  const samples = (
    await PlaybackDevice.render(frames(frameCount, PlaybackDevice.getDeviceSampleRate()))
  ).getSamples();
  return { samples, left: channelOf(samples, 0), right: channelOf(samples, 1) };
}

/** A 16-bit WAV file, after the specification. `before` and `after` are chunks around the data. */
export function wavOf(samples: Int16Array, channelCount = 2, { before = '', after = '' } = {}): Uint8Array {
  const bytes = (text: string) => Array.from(text, (letter) => letter.charCodeAt(0));
  const word = (value: number) => [...new Uint8Array(Uint32Array.of(value).buffer)];
  const format = [
    1,
    0,
    channelCount,
    0,
    ...word(44100),
    ...word(88200 * channelCount),
    2 * channelCount,
    0,
    16,
    0,
  ];
  const data = [...bytes('data'), ...word(samples.byteLength), ...new Uint8Array(samples.buffer)];
  const body = [...bytes('WAVEfmt '), ...word(16), ...format, ...bytes(before), ...data, ...bytes(after)];
  return Uint8Array.from([...bytes('RIFF'), ...word(body.length), ...body]);
}

/** A user's stream: asynchronous, with short reads, and able to fail. */
export class SlowStream extends InputStream {
  bytesRead = 0;
  isBroken = false;
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {
    super();
  }

  async read(buffer: Uint8Array) {
    if (this.isBroken) return -1;
    const part = this.bytes.subarray(this.position, this.position + Math.min(buffer.length, 4999));
    buffer.set(part);
    this.position += part.length;
    this.bytesRead += part.length;
    return part.length;
  }

  async seek(position: number) {
    return (this.position = position);
  }

  async tell() {
    return this.position;
  }

  async getSize() {
    return this.bytes.length;
  }
}
