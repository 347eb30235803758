import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { FileInputStream, seconds } from '@sfml-ts/system';
import { beforeAll, expect, inject, test, vi } from 'vitest';
import { Music, PlaybackDevice } from '../index.js';
import { counting } from '../testing/signals.fixture.js';
import { owned, render, SlowStream, useOfflineDevice, wavOf } from '../testing/support.fixture.js';

useOfflineDevice();

const file = (name: string) => path.join(inject('soundFolder'), name);

beforeAll(() => {
  // Encoders do not care how low the rate is, and at 500 Hz an hour is quick to make.
  const script = `
    sox -R -n -r 500 -c 1 -b 16 hour-source.wav synth 3600 whitenoise gain -9
    flac -s --lax hour-source.wav -o hour.flac
    oggenc -Q -q 10 hour-source.wav -o hour.ogg
    sox -R -n -r 8000 -c 1 -b 16 minute.wav synth 60 whitenoise gain -9
    lame --quiet -f -t -b 16 minute.wav minute.mp3
    lame --quiet -f -V0 --add-id3v2 --tt Title long.wav long-vbr.mp3`;
  execFileSync('bash', ['-e', '-c', script], { cwd: inject('soundFolder') });
  writeFileSync(file('hour.mp3'), Buffer.concat(new Array(60).fill(readFileSync(file('minute.mp3')))));
  const header = wavOf(counting(1));
  new DataView(header.buffer).setUint32(40, 3600 * 44100 * 4, true);
  writeFileSync(file('hour.wav'), header);
  truncateSync(file('hour.wav'), 44 + 3600 * 44100 * 4);
});

test.each(['hour.wav', 'hour.flac', 'hour.ogg', 'hour.mp3'])(
  '%s starts and seeks without being read through',
  async (name) => {
    const stream = await FileInputStream.fromFile(file(name));
    const read = vi.spyOn(stream, 'read');
    const music = owned(await Music.fromStream(stream));
    expect(music.getDuration().asSeconds() / 3600).toBeCloseTo(1, 1);
    music.play();
    await render(100);
    music.setPlayingOffset(seconds(3000));
    await render(44100);
    expect(music.getPlayingOffset().asSeconds()).toBeCloseTo(3001, 2);

    const bytesRead = read.mock.calls.reduce((sum, [buffer]) => sum + buffer.length, 0);
    expect(bytesRead).toBeLessThan(Math.min(statSync(file(name)).size / 2, 1.5e6));
    music.dispose();
    stream.close();
  },
);

test('MP3 of a variable bit rate takes its length from its header', async () => {
  const bytes = readFileSync(file('long-vbr.mp3'));
  const stream = new SlowStream(bytes);
  const music = owned(await Music.fromStream(stream));
  expect(music.getDuration().asSeconds()).toBeCloseTo(12 * 2.503, 3);
  expect(stream.bytesRead).toBeLessThan(bytes.length / 2);
});

test('memory stays flat while minutes of music go by', async () => {
  const music = owned(await Music.fromFile(file('hour.wav')));
  music.setPitch(20);
  music.play();
  const usedAfter = async (secondCount: number) => {
    await PlaybackDevice.render(seconds(secondCount));
    for (let round = 0; round < 2; round++) gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = await usedAfter(3);
  // Keeping those four minutes would take 42 MB.
  expect((await usedAfter(12)) - before).toBeLessThan(10e6);
  expect(music.getPlayingOffset().asSeconds()).toBeCloseTo(300, 2);
});
