import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { findTool, startDisplay } from '@sfml-ts/testing';
import { beforeAll, expect, vi } from 'vitest';
import type { Event, EventType, Window } from './index.js';

/** Gives this test file an X server of its own, so that nothing else takes the focus. */
export function useDesktop(): void {
  beforeAll(async () => {
    const display = await startDisplay();
    process.env.DISPLAY = display.name;
    // Xlib ends a process whose server goes away, so the server lasts until vitest ends this one.
    process.once('SIGTERM', () => {
      display.stop();
      process.kill(process.pid, 'SIGTERM');
    });
  });
}

/** Runs an installed tool, and gives what it printed. */
export async function run(tool: string, ...parameters: (string | number | bigint)[]): Promise<string> {
  return (await promisify(execFile)(findTool(tool), parameters.map(String))).stdout;
}

/** Runs xdotool with a line of commands. */
export const xdotool = (commands: string) =>
  run('xdotool', ...commands.replace(/\b(click|key|keydown|keyup) /g, '$1 --delay 4 ').split(' '));

/** Repeats `check` until it does not throw. */
export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** Where X says that a window's drawn area is. */
export async function geometryOf(id: string | bigint) {
  const info = await run('xwininfo', '-id', id);
  const [x, y, width, height] = ['Absolute upper-left X', 'Absolute upper-left Y', 'Width', 'Height'].map(
    (name) => Number(new RegExp(`${name}: +(-?\\d+)`).exec(info)![1]),
  );
  return { x, y, width, height };
}

/** Collects a window's events until `count` of a type have come, and gives them all. */
export async function eventsUntil(
  window: Pick<Window, 'pollEvents'>,
  type: EventType,
  count = 1,
): Promise<Event[]> {
  const events: Event[] = [];
  await eventually(() => {
    events.push(...window.pollEvents());
    expect(only(events, type).length, `${type} in ${JSON.stringify(events)}`).toBeGreaterThanOrEqual(count);
  });
  return events;
}

/** The events of one type. */
export const only = <Type extends EventType>(events: Event[], type: Type) =>
  events.filter((event) => event.type === type) as Event<Type>[];

/** Decodes a picture with ImageMagick, and gives a reader of its pixels. */
export function readPicture(bytes: Uint8Array): (x: number, y: number) => number[] {
  const ppm = execFileSync(findTool('convert'), ['-', '-depth', '8', 'ppm:-'], {
    input: bytes,
    maxBuffer: 1 << 26,
  });
  const [header, width] = /^P6\s(?:#.*\n)*(\d+) \d+\s255\s/.exec(ppm.toString('latin1', 0, 200))!;
  return (x, y) => [...ppm.subarray(header.length + (y * +width + x) * 3).subarray(0, 3)];
}
