import { seconds, Time } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { Music } from '../index.js';
import { counting, range, silence, worstDifference } from '../testing/signals.fixture.js';
import {
  bytesOf,
  captureErrors,
  frames,
  owned,
  render,
  samplesOf,
  SlowStream,
  urlOf,
  useOfflineDevice,
  wavOf,
} from '../testing/support.fixture.js';

useOfflineDevice();

const musicOf = async (frameCount: number) => owned(await Music.fromMemory(wavOf(counting(frameCount))));
const span = (offset: number, length: number) => ({ offset: frames(offset), length: frames(length) });

test.each([
  ['16.wav', 0],
  ['default.flac', 0],
  ['default.ogg', 2],
  ['vbr.mp3', 2],
])('%s streams from a URL, with seeks and loops exact to the sample', async (name, tolerance) => {
  const whole = await samplesOf(`${name}.raw`);
  const part = (from: number, to: number) => [...whole.subarray(2 * from, 2 * to)];
  const end = whole.length / 2;
  const music = owned(await Music.fromFile(urlOf(name)));
  expect(music.getDuration()).toEqual(frames(end));

  music.setLoop(true);
  music.setPlayingOffset(frames(end - 3001));
  music.play();
  expect(
    worstDifference((await render(6000)).samples, [...part(end - 3001, end), ...part(0, 2999)]),
  ).toBeLessThanOrEqual(tolerance);

  music.setLoopPoints(span(50_003, 20_011));
  music.setPlayingOffset(frames(69_000));
  const expected = [...part(69_000, 70_014), ...part(50_003, 70_014), ...part(50_003, 50_103)];
  expect(worstDifference((await render(expected.length / 2)).samples, expected)).toBeLessThanOrEqual(
    tolerance,
  );
  expect(music.getPlayingOffset()).toEqual(frames(50_103));
});

test('loop points count only while looping, whenever that is switched', async () => {
  const music = await musicOf(40);
  music.setLoopPoints(span(10, 10));
  music.play();
  expect((await render(15)).left).toEqual(range(1, 15));
  music.setLoop(true);
  expect((await render(18)).left).toEqual([...range(16, 20), ...range(11, 20), 11, 12, 13]);
  music.setLoop(false);
  expect((await render(30)).left).toEqual([...range(14, 40), ...silence(3)]);
  expect(music.getStatus()).toBe(Music.Status.Stopped);
});

test('music plays past its loop points if looping ends when it has been read just up to them', async () => {
  const music = await musicOf(3000);
  music.setBufferDuration(frames(1000));
  music.setLoopPoints(span(0, 2000));
  music.setLoop(true);
  music.play();
  await render(10);
  music.setLoop(false);
  expect((await render(2993)).left).toEqual([...range(11, 3000), ...silence(3)]);
  expect(music.getStatus()).toBe(Music.Status.Stopped);
});

test('past its loop points, music plays to the end and starts over, as in SFML', async () => {
  const music = await musicOf(12);
  music.setLoop(true);
  music.play();
  await render(9);
  music.setLoopPoints(span(2, 3));
  expect((await render(11)).left).toEqual([10, 11, 12, 1, 2, 3, 4, 5, 3, 4, 5]);
});

test('loop points are cut at the end, and bad ones are refused', async () => {
  const errors = captureErrors();
  const music = await musicOf(100);
  expect(music.getLoopPoints()).toEqual(span(0, 100));
  music.setLoopPoints(span(60, 500));
  music.setLoopPoints(span(100, 5));
  music.setLoopPoints(span(5, 0));
  new Music().setLoopPoints(span(0, 5));
  expect(music.getLoopPoints()).toEqual(span(60, 40));
  expect(errors).toEqual(
    ['offset', 'length', 'not been opened'].map((cause) => expect.stringContaining(cause)),
  );
});

test('a seek past the end clamps', async () => {
  const music = await musicOf(100);
  music.play();
  music.setPlayingOffset(seconds(5));
  expect(music.getPlayingOffset()).toEqual(frames(100));
  await render(1);
  expect([music.getStatus(), music.getPlayingOffset()]).toEqual([Music.Status.Stopped, Time.Zero]);
});

test('opening stops what plays; a failure leaves it playing; the last call wins', async () => {
  const errors = captureErrors();
  const music = owned(new Music());
  expect(await music.openFromStream(new SlowStream(wavOf(counting(9000))))).toBe(true);
  music.play();
  expect(await music.openFromFile(urlOf('absent.ogg'))).toBe(false);
  expect(errors).toEqual([expect.stringContaining('absent.ogg')]);
  expect((await render(3)).left).toEqual([1, 2, 3]);

  const results = await Promise.all([
    music.openFromFile(urlOf('mono.ogg')),
    music.openFromMemory(wavOf(Int16Array.of(7, 7))),
  ]);
  expect([results, music.getStatus()]).toEqual([[false, true], Music.Status.Stopped]);
  music.play();
  expect((await render(2)).left).toEqual([7, 0]);
});

test('a seek that is still waiting does not carry over to the next file', async () => {
  const stream = new SlowStream(await bytesOf('16.wav'));
  const music = owned(await Music.fromStream(stream));
  const reading = new Promise<(count: number) => void>(
    (started) => (stream.read = () => new Promise(started)),
  );
  music.setPlayingOffset(seconds(2));
  music.play();
  const finishRead = await reading;
  music.setPlayingOffset(frames(5));
  await music.openFromMemory(wavOf(counting(9)));
  finishRead(-1);
  music.play();
  expect((await render(3)).left).toEqual([1, 2, 3]);
});

test('a stream that fails in mid-play stops the music with the cause', async () => {
  const errors = captureErrors();
  const stream = new SlowStream(await bytesOf('16.wav'));
  const music = owned(await Music.fromStream(stream));
  stream.isBroken = true;
  music.play();
  await render(44100);
  expect([music.getStatus(), errors]).toEqual([
    Music.Status.Stopped,
    [expect.stringContaining('the stream failed')],
  ]);
});

test('disposing while a read is under way is quiet', async () => {
  const errors = captureErrors();
  const music = await Music.fromFile(urlOf('vbr.mp3'));
  music.play();
  await render(10);
  music.dispose();
  expect((await render(10)).left).toEqual(silence(10));
  expect(() => music.getDuration()).toThrow(/Music was disposed/);
  expect(errors).toEqual([]);
});
