import { degrees, seconds, Time, Vector3 } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { Sound, SoundBuffer } from '../index.js';
import { counting, range, silence } from '../testing/signals.fixture.js';
import { frames, owned, render, soundOf, useOfflineDevice } from '../testing/support.fixture.js';

useOfflineDevice();

const { Stopped, Paused, Playing } = Sound.Status;

test('plays, pauses, resumes and ends', async () => {
  const sound = soundOf(counting(30), 2);
  sound.pause();
  expect(sound.getStatus()).toBe(Stopped);
  sound.play();
  expect((await render(10)).left).toEqual(range(1, 10));
  sound.pause();
  expect((await render(10)).left).toEqual(silence(10));
  expect([sound.getStatus(), sound.getPlayingOffset()]).toEqual([Paused, frames(10)]);
  sound.play();
  expect((await render(19)).left).toEqual(range(11, 29));
  expect(sound.getStatus()).toBe(Playing);
  expect((await render(1)).left).toEqual([30]);
  expect([sound.getStatus(), sound.getPlayingOffset()]).toEqual([Stopped, Time.Zero]);
});

test('playing again, and stopping, go back to the start', async () => {
  const sound = soundOf(counting(30), 2);
  sound.play();
  await render(10);
  sound.play();
  expect((await render(3)).left).toEqual([1, 2, 3]);
  sound.stop();
  expect((await render(3)).left).toEqual(silence(3));
  expect(sound.getPlayingOffset()).toEqual(Time.Zero);
});

test('seeking keeps the status, and clamps', async () => {
  const sound = soundOf(counting(30), 2);
  sound.setPlayingOffset(frames(7));
  expect([sound.getStatus(), sound.getPlayingOffset()]).toEqual([Stopped, frames(7)]);
  sound.play();
  expect((await render(2)).left).toEqual([8, 9]);
  sound.pause();
  sound.setPlayingOffset(seconds(-1));
  expect([sound.getStatus(), sound.getPlayingOffset()]).toEqual([Paused, Time.Zero]);
  sound.play();
  sound.setPlayingOffset(seconds(99));
  expect(sound.getPlayingOffset()).toEqual(frames(30));
  expect((await render(2)).left).toEqual(silence(2));
  expect(sound.getStatus()).toBe(Stopped);
});

test('looping can start and end while playing', async () => {
  const sound = soundOf(counting(4), 2);
  sound.play();
  await render(2);
  sound.setLoop(true);
  expect((await render(7)).left).toEqual([3, 4, 1, 2, 3, 4, 1]);
  expect(sound.getPlayingOffset()).toEqual(frames(1));
  sound.setLoop(false);
  expect((await render(5)).left).toEqual([2, 3, 4, 0, 0]);
});

test('a sound that is dropped plays on', async () => {
  new Sound(SoundBuffer.fromSamples(counting(20), 2, 44100)).play();
  await render(5);
  globalThis.gc?.();
  expect((await render(15)).left).toEqual(range(6, 20));
});

test('changing, reloading or removing the buffer stops the sound', async () => {
  const buffer = SoundBuffer.fromSamples(counting(20), 2, 44100);
  const sound = soundOf(counting(9), 2);
  sound.play();
  sound.setBuffer(buffer);
  expect([sound.getStatus(), sound.getBuffer()]).toEqual([Stopped, buffer]);
  sound.play();
  buffer.loadFromSamples(Int16Array.of(77, 77), 2, 44100);
  expect(sound.getStatus()).toBe(Stopped);
  sound.play();
  expect((await render(2)).left).toEqual([77, 0]);
  sound.play();
  sound.resetBuffer();
  sound.play();
  expect([sound.getStatus(), sound.getBuffer(), sound.getPlayingOffset()]).toEqual([
    Stopped,
    undefined,
    Time.Zero,
  ]);
});

test('an empty buffer never plays, even in a loop', () => {
  const sound = owned(new Sound(new SoundBuffer()));
  sound.setLoop(true);
  sound.play();
  expect(sound.getStatus()).toBe(Stopped);
});

test.each([
  ['Pitch', 1, 1.5],
  ['Volume', 100, 20],
  ['Pan', 0, -0.5],
  ['Position', new Vector3(), new Vector3(1, 2, 3)],
  ['Direction', new Vector3(0, 0, -1), new Vector3(1, 2, 3)],
  ['Velocity', new Vector3(), new Vector3(1, 2, 3)],
  [
    'Cone',
    { innerAngle: degrees(360), outerAngle: degrees(360), outerGain: 1 },
    { innerAngle: degrees(1), outerAngle: degrees(2), outerGain: 0 },
  ],
  ['DopplerFactor', 1, 2],
  ['DirectionalAttenuationFactor', 1, 0.5],
  ['MinDistance', 1, 5],
  ['MaxDistance', (2 - 2 ** -23) * 2 ** 127, 50],
  ['MinGain', 0, 0.1],
  ['MaxGain', 1, 0.9],
  ['Attenuation', 1, 3],
  ['Loop', false, true],
  ['RelativeToListener', false, true],
  ['SpatializationEnabled', true, false],
])('%s has its default, can be set, and is cloned', (name, initial, value) => {
  const get = (sound: Sound) => (sound[`get${name}`] ?? sound[`is${name}`]).call(sound);
  const sound = soundOf(counting(2), 2);
  expect(get(sound)).toEqual(initial);
  sound[`set${name}`](value);
  const copy = sound.clone();
  sound[`set${name}`](initial);
  expect([get(copy), copy.getBuffer()]).toEqual([value, sound.getBuffer()]);
});

test('wrong arguments are named, and a fade may overshoot', () => {
  const sound = owned(new Sound());
  expect(() => sound.setVolume(NaN)).toThrow('The volume must be a number, not NaN.');
  expect(() => sound.setPosition({ x: 1, y: 2 })).toThrow(/position must be three finite numbers/);
  expect(() => sound.setBuffer(Promise.resolve())).toThrow(/needs a SoundBuffer, not an instance of Promise/);
  expect(() => soundOf(counting(2)).setPlayingOffset(1.5)).toThrow(/Expected a Time/);
  sound.setVolume(-3);
  expect(sound.getVolume()).toBe(0);
});

test('disposing silences a sound, and later use throws', async () => {
  const sound = soundOf(counting(9), 2);
  sound.play();
  sound[Symbol.dispose]();
  expect((await render(2)).left).toEqual(silence(2));
  for (const use of [() => sound.play(), () => sound.getVolume(), () => sound.setPitch(2)]) {
    expect(use).toThrow(expect.objectContaining({ code: 'DISPOSED' }));
  }
});
