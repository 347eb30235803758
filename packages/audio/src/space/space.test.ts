import { degrees, Vector3 } from '@sfml-ts/system';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Listener, type Sound } from '../index.js';
import { tone, worstDifference } from '../testing/signals.fixture.js';
import { render, soundOf, useOfflineDevice } from '../testing/support.fixture.js';

useOfflineDevice();

const half = Math.SQRT1_2;

/** The left and right gain of a sound that has been set up. */
async function gains(setUp: (sound: Sound) => void, channelCount = 1): Promise<number[]> {
  const sound = soundOf(new Int16Array(channelCount).fill(10000), channelCount);
  setUp(sound);
  sound.play();
  return Array.from((await render(1)).samples, (sample) => sample / 10000);
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 3));
const loudness = async (setUp: (sound: Sound) => void) => Math.hypot(...(await gains(setUp)));

test('distance follows the formula of SFML, at constant power in any direction', async () => {
  const coordinate = fc.integer({ min: -40, max: 40 });
  const settings = [coordinate, coordinate, coordinate, fc.integer({ min: 1, max: 30 }), fc.nat(50)] as const;
  const property = fc.asyncProperty(...settings, async (x, y, z, min, tenths) => {
    const heard = await loudness((sound) => {
      sound.setPosition(x + 5, y, z - 2);
      Listener.setPosition({ x: 5, y: 0, z: -2 });
      sound.setMinDistance(min);
      sound.setAttenuation(tenths / 10);
    });
    expect(heard).toBeCloseTo(min / (min + (tenths / 10) * (Math.max(Math.hypot(x, y, z), min) - min)), 3);
  });
  await fc.assert(property, { numRuns: 50 });
});

test('a mono sound is heard from where it is', async () => {
  expect(await gains(() => {})).toEqual(near(half, half));
  expect(await gains((sound) => sound.setPosition(-1, 0, 0))).toEqual(near(1, 0));
  expect(await gains((sound) => sound.setPosition(0, 0, -2))).toEqual(near(half / 2, half / 2));
  const atThirtyDegrees = (sound: Sound) => sound.setPosition(0.5, 0, -Math.sqrt(0.75));
  expect(await gains(atThirtyDegrees)).toEqual(
    near(Math.cos((3 * Math.PI) / 8), Math.sin((3 * Math.PI) / 8)),
  );
});

test("the listener's direction and up vector turn the scene, except for relative sounds", async () => {
  const toTheRight = (sound: Sound) => sound.setPosition(1, 0, 0);
  Listener.setDirection(0, 0, 7);
  expect(await gains(toTheRight)).toEqual(near(1, 0));
  Listener.setUpVector(0, -3, 0);
  expect(await gains(toTheRight)).toEqual(near(0, 1));
  Listener.setUpVector(0, 1, 0);
  Listener.setPosition(50, 0, 0);
  expect(await gains((sound) => (toTheRight(sound), sound.setRelativeToListener(true)))).toEqual(near(0, 1));
});

test('pan is at constant power for mono, and a balance for stereo', async () => {
  expect(await gains((sound) => sound.setPan(-0.5))).toEqual(
    near(Math.cos(Math.PI / 8), Math.sin(Math.PI / 8)),
  );
  expect(await gains((sound) => sound.setPan(0.25), 2)).toEqual(near(0.75, 1));
});

test('position counts neither for stereo nor with spatialization off', async () => {
  expect(await gains((sound) => sound.setPosition(90, 0, 0), 2)).toEqual([1, 1]);
  expect(
    await gains((sound) => (sound.setPosition(90, 0, 0), sound.setSpatializationEnabled(false))),
  ).toEqual(near(half, half));
  expect(
    await gains((sound) => (sound.setPosition(2, 0, 0), sound.setDirectionalAttenuationFactor(0))),
  ).toEqual(near(half / 2, half / 2));
});

test('volumes are linear, and multiply', async () => {
  Listener.setGlobalVolume(50);
  expect(await gains((sound) => sound.setVolume(30), 2)).toEqual([0.15, 0.15]);
  expect(await gains((sound) => sound.setVolume(300), 2)).toEqual([1.5, 1.5]);
});

test('the greatest distance, and the least and greatest gain, bound the attenuation', async () => {
  expect(await loudness((sound) => (sound.setPosition(100, 0, 0), sound.setMaxDistance(4)))).toBeCloseTo(
    0.25,
    3,
  );
  expect(await loudness((sound) => (sound.setPosition(100, 0, 0), sound.setMinGain(0.2)))).toBeCloseTo(
    0.2,
    3,
  );
  expect(await loudness((sound) => sound.setMaxGain(0.6))).toBeCloseTo(0.6, 3);
});

test('cones fade between their angles, by the cosine as in SFML 3', async () => {
  const cone = { innerAngle: 60, outerAngle: degrees(180), outerGain: 0.2 };
  const between = 0.2 + (0.8 * Math.cos(Math.PI / 3)) / Math.cos(Math.PI / 6);
  for (const [angle, expected] of [
    [20, 1],
    [60, between],
    [120, 0.2],
  ]) {
    const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    const turnedAway = (sound: Sound) => {
      sound.setPosition(0, 0, -1);
      sound.setDirection(3 * sin, 0, 3 * cos);
      sound.setCone(cone);
    };
    Listener.setCone({ innerAngle: 360, outerAngle: 360, outerGain: 1 });
    expect(await loudness(turnedAway)).toBeCloseTo(expected, 3);
    Listener.setCone(cone);
    expect(await loudness((sound) => sound.setPosition(sin, 0, -cos))).toBeCloseTo(expected, 3);
  }
});

test.each([
  { source: 50, listener: 0, factor: 1, pitch: 343.3 / 293.3 },
  { source: 0, listener: -50, factor: 1, pitch: 393.3 / 343.3 },
  { source: -20, listener: 0, factor: 2, pitch: 343.3 / 383.3 },
  { source: 50, listener: -50, factor: 0, pitch: 1 },
])('Doppler with %o', async ({ source, listener, factor, pitch }) => {
  const sound = soundOf(tone(1000, 4000));
  sound.setPosition(-1, 0, 0);
  sound.setVelocity(source, 9, 0);
  sound.setDopplerFactor(factor);
  Listener.setVelocity(listener, 0, 9);
  sound.play();
  expect(
    worstDifference((await render(2000)).left.slice(50), tone(1000 * pitch, 2000).subarray(50)),
  ).toBeLessThanOrEqual(16);
});

test('no extreme setting of one sound spoils the others', async () => {
  const extreme = fc.constantFrom(0, 1e-300, 343.3, -1e300, 1e300);
  const property = fc.asyncProperty(fc.array(extreme, { minLength: 8, maxLength: 8 }), async (values) => {
    const sound = soundOf(new Int16Array(99));
    sound.setPosition(values[0], 0, 0);
    sound.setVelocity(-values[1], 0, 0);
    sound.setMinDistance(values[2]);
    sound.setAttenuation(values[3]);
    sound.setPitch(values[4]);
    sound.setVolume(values[5]);
    sound.setDopplerFactor(values[6]);
    Listener.setDirection(0, values[7], 0);
    sound.play();
    expect(await gains(() => {}, 2)).toEqual([1, 1]);
    sound.stop();
  });
  await fc.assert(property);
});

const state = () => [
  Listener.getGlobalVolume(),
  Listener.getPosition(),
  Listener.getDirection(),
  Listener.getUpVector(),
  Listener.getVelocity(),
  Listener.getCone().outerGain,
];
// Taken before any test runs, since each is followed by a reset to the very values that are expected.
const initialState = state();

test("the listener starts with SFML's defaults, and gives back what is set", () => {
  expect(initialState).toEqual([
    100,
    new Vector3(),
    new Vector3(0, 0, -1),
    new Vector3(0, 1, 0),
    new Vector3(),
    1,
  ]);
  Listener.setGlobalVolume(40);
  Listener.setPosition(1, 2, 3);
  Listener.setDirection(new Vector3(4, 5, 6));
  Listener.setUpVector(7, 8, 9);
  Listener.setVelocity(3, 2, 1);
  Listener.setCone({ innerAngle: 10, outerAngle: 20, outerGain: 0.5 });
  expect(() => Listener.setPosition(9, NaN, 9)).toThrow(/position must be three finite numbers/);
  expect(state()).toEqual([
    40,
    new Vector3(1, 2, 3),
    new Vector3(4, 5, 6),
    new Vector3(7, 8, 9),
    new Vector3(3, 2, 1),
    0.5,
  ]);
});
