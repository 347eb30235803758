import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';
import { programArguments } from '@sfml-ts/testing';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { startPulse, until, type Pulse } from '../../testing/pulse.fixture.js';

let pulse: Pulse;
beforeAll(async () => void (pulse = await startPulse()));
afterAll(() => pulse.stop());

const inFolder = (name: string) => path.join(inject('soundFolder'), name);

function run(name: string, env = pulse.env, file = 'default.ogg') {
  const parameters = [
    ...programArguments(new URL('program.fixture.ts', import.meta.url)),
    name,
    inFolder(file),
  ];
  return new Promise<{ end: unknown; stdout: string; stderr: string }>((resolve) => {
    const options = { env: { ...env, FORCE_COLOR: '0', NO_COLOR: undefined }, timeout: 55_000 };
    execFile(process.execPath, parameters, options, (error, stdout, stderr) =>
      resolve({ end: error?.signal ?? error?.code ?? 0, stdout, stderr }),
    );
  });
}

test('a program that only plays a sound ends by itself, once that has been heard', async () => {
  const speakers = await pulse.listenTo('Speakers');
  expect(await run('play')).toEqual({ end: 0, stdout: '', stderr: '' });
  await until(() => speakers.secondsOf(1000, 16000 * Math.SQRT1_2) > 0.25);
});

test.each([
  ['record', 0, ''],
  ['throw', 1, expect.stringContaining('the game broke')],
  ['exit', 7, ''],
  ['interrupt', 'SIGINT', ''],
])('with music looping and a recorder started, "%s" ends with %s and no crash', async (name, end, stderr) => {
  expect(await run(name)).toEqual({ end, stdout: 'true\n', stderr });
});

test.each([
  ['noDevice', /no sound system/],
  ['noSdl', /SDL2 was not found.*install/],
])('with %s, a program runs on in silence after one warning', async (name, cause) => {
  const { end, stdout, stderr } = await run(name, {
    ...pulse.env,
    PULSE_SERVER: `unix:${inFolder('absent')}`,
  });
  expect([end, stdout]).toEqual([0, 'undefined [] false\ntrue\n']);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(cause)]);
});

test('a file that is never closed is saved when the program ends', async () => {
  expect(await run('forgetToClose', pulse.env, 'forgotten.wav')).toMatchObject({ end: 0 });
  expect(statSync(inFolder('forgotten.wav')).size).toBe(44 + 200);
});
