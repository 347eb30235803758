import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { compileCpp, launchChromium, servePage } from '@sfml-ts/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually, geometryOf, run, useDesktop, xdotool } from '../desktop.fixture.js';
import { Keyboard, Mouse, VideoMode, Window, type Event } from '../index.js';

const { Key, Scan } = Keyboard;

/** A window that is played to. */
interface Subject {
  id: string;
  origin: { x: number; y: number };
  /** The lines logged since the last call. */
  read(): Promise<string[]>;
  close(): Promise<void>;
}

/** Our events that carried a scancode, by platform. SFML 2.5 has none to compare them with. */
const scancodes = { native: [] as number[], chromium: [] as number[] };

/** An event as the C++ program prints it. */
function format(event: Event): string {
  const fields = [];
  if ('unicode' in event) fields.push(event.unicode);
  if ('code' in event) fields.push(event.code, +event.alt, +event.control, +event.shift, +event.system);
  if ('wheel' in event) fields.push(event.wheel, event.delta);
  if ('button' in event) fields.push(event.button);
  if ('size' in event) fields.push(event.size.x, event.size.y);
  if ('position' in event && typeof event.position === 'object')
    fields.push(event.position.x, event.position.y);
  return [event.type, ...fields].join(' ');
}

function toLines(events: Event[], platform: keyof typeof scancodes): string[] {
  for (const event of events)
    if (event.type === 'KeyPressed' && event.code !== Key.F9) scancodes[platform].push(event.scancode);
  return events.filter(({ type }) => type !== 'MouseMovedRaw').map(format);
}

/** On X11 alone, SFML gives a modifier key's own flag as it was before the event. We give it as it is after. */
function withOwnModifier(line: string): string {
  const [type, code, ...flags] = line.split(' ');
  const own = ['Alt', 'Control', 'Shift', 'System'].findIndex((name) => Key[+code]?.slice(1) === name);
  if (!type.startsWith('Key') || own < 0) return line;
  flags[own] = type === 'KeyPressed' ? '1' : '0';
  return [type, code, ...flags].join(' ');
}

async function openCpp(): Promise<Subject> {
  const program = await compileCpp(new URL('event-log.fixture.cpp', import.meta.url));
  const child = spawn(program, { stdio: ['ignore', 'pipe', 'ignore'] });
  const lines: string[] = [];
  createInterface(child.stdout).on('line', (line) => lines.push(line));
  await eventually(() => expect(lines).not.toEqual([]));
  const id = lines.shift()!;
  await xdotool(`windowactivate --sync ${id}`);
  return {
    id,
    origin: await geometryOf(id),
    read: async () => lines.splice(0).map(withOwnModifier),
    close: async () => void (child.kill(), await once(child, 'exit')),
  };
}

async function openNative(): Promise<Subject> {
  const window = new Window(new VideoMode(400, 300), 'events');
  const id = String(window.getSystemHandle());
  await xdotool(`windowactivate --sync ${id}`);
  return {
    id,
    origin: await geometryOf(id),
    read: async () => toLines([...window.pollEvents()], 'native'),
    close: async () => window.close(),
  };
}

async function openChromium(): Promise<Subject> {
  const [served, browser] = await Promise.all([
    servePage(new URL('../page.fixture.ts', import.meta.url)),
    launchChromium({
      display: process.env.DISPLAY,
      headless: false,
      args: ['--window-size=900,700', '--window-position=50,50'],
    }),
  ]);
  const page = await browser.newPage({ viewport: null });
  await page.goto(served.url);
  await page.evaluate(`
    document.body.style.margin = '60px';
    globalThis.game = new sf.Window(new sf.VideoMode(400, 300), 'events');
    addEventListener('mousemove', (e) => (globalThis.corner = { x: e.screenX - e.clientX + 60, y: e.screenY - e.clientY + 60 }));
  `);
  let step = 0;
  const origin = await eventually(async () => {
    await xdotool(`mousemove 700 ${600 + (step++ % 2)}`);
    return (await page.evaluate<Subject['origin']>('globalThis.corner')) ?? expect.fail('no mouse yet');
  });
  await xdotool(`mousemove ${origin.x + 5} ${origin.y + 5} click 1`);
  return {
    id: '',
    origin,
    read: async () => toLines(await page.evaluate('[...game.pollEvents()]'), 'chromium'),
    close: async () => void (await Promise.all([browser.close(), served.close()])),
  };
}

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i).join(' ');

// Numbers are X keycodes, which are places. `@x,y` is a point in the window.
const script: Record<string, { layout?: string; steps: string[]; nativeOnly?: true }> = {
  'letters, digits and punctuation': {
    steps: [`key ${range(10, 21)} ${range(24, 35)} ${range(38, 49)} ${range(51, 61)} space`],
  },
  'control characters': { steps: ['key Return BackSpace Tab Escape Delete 104 ctrl+a ctrl+z'] },
  'arrows, navigation and function keys': {
    steps: ['key Left Right Up Down Home End Prior Next Insert Pause F1 F2 F3 F4 F7 F8 F10'],
  },
  'the keypad': { steps: [`key 63 106 ${range(79, 90)}`] },
  modifiers: {
    steps: [
      'keydown 50 key 38 10 61 keyup 50',
      'keydown 62 key 56 keyup 62',
      'key 105',
      'keydown 64 key 52 keyup 64',
      'key 133',
    ],
  },
  'entering, moving and leaving': {
    steps: ['mousemove @20,30', 'mousemove @399,299', 'mousemove @0,0', 'mousemove @450,100'],
  },
  'five buttons and both wheels': {
    steps: ['mousemove @50,60', ...[1, 2, 3, 8, 9, 4, 5, 6, 7].map((button) => `click ${button}`)],
  },
  AZERTY: { layout: 'fr', steps: ['key 24 25 38 47 52 58 59 10 11 19', 'keydown 50 key 24 10 keyup 50'] },
  QWERTZ: { layout: 'de', steps: ['key 29 52 47 48 61'] },
  'resizing and closing': { nativeOnly: true, steps: ['windowsize --sync ID 500 350', 'windowquit'] },
};

/** Plays steps, each followed by a tap on F9 that shows when its events are all in. */
async function play(subject: Subject, steps: string[], layout = 'us'): Promise<string[]> {
  const { id, origin } = subject;
  const log: string[] = [];
  const isMarker = (line: string) => new RegExp(`^Key\\w+ ${Key.F9} `).test(line);
  await run('setxkbmap', layout);
  for (const [index, step] of ['mousemove @500,400', ...steps].entries()) {
    const commands = step
      .replace('ID', id)
      .replace(/@(\d+),(\d+)/, (_, x, y) => `${origin.x + +x} ${origin.y + +y}`);
    if (step === 'windowquit') await run('wmctrl', '-i', '-c', id);
    else await xdotool(commands);
    const lines: string[] = [];
    const waitFor = (start: string) =>
      eventually(async () => {
        lines.push(...(await subject.read()));
        expect(
          lines.some((line) => line.startsWith(start)),
          `${step}: ${lines}`,
        ).toBe(true);
      });
    // These come by way of the window manager, or wait for a frame, so the marker could overtake them.
    if (step === 'windowquit') await waitFor('Closed');
    if (index > 0 && /^(click|mousemove)/.test(step)) await waitFor('Mouse');
    await xdotool('key F9');
    await waitFor(`KeyReleased ${Key.F9} `);
    if (index > 0) log.push(...lines.filter((line) => !isMarker(line)));
  }
  return log;
}

useDesktop();
const expected: Record<string, string[]> = {};

beforeAll(async () => {
  const subject = await openCpp();
  for (const [name, { steps, layout }] of Object.entries(script))
    expected[name] = await play(subject, steps, layout);
  await subject.close();
});

describe.each([
  ['native', openNative],
  ['chromium', openChromium],
] as const)('a %s window under xdotool', (platform, open) => {
  let subject: Subject;
  beforeAll(async () => void (subject = await open()));
  afterAll(() => subject.close());

  const cases = Object.entries(script).filter(([, { nativeOnly }]) => !nativeOnly || platform === 'native');
  test.each(cases)("gives C++ SFML's events for %s", async (name, { steps, layout }) => {
    expect(expected[name].length).toBeGreaterThan(1);
    expect(await play(subject, steps, layout)).toEqual(expected[name]);
  });

  test('names the wheel that turned', async () => {
    // In X11, buttons 4 and 5 are the vertical wheel, and 6 and 7 the horizontal one.
    const log = await play(subject, ['mousemove @50,60', 'click 5', 'click 6']);
    const turns = log.filter((line) => line.startsWith('MouseWheelScrolled'));
    const wheels = turns.map((line) => Number(line.split(' ')[1]));
    expect(wheels).toEqual([Mouse.Wheel.Vertical, Mouse.Wheel.Horizontal]);
  });

  const typed = (log: string[]) =>
    String.fromCodePoint(...log.filter((line) => line.startsWith('Text')).map((line) => +line.split(' ')[1]));
  const pressed = (log: string[]) =>
    log.filter((line) => line.startsWith('KeyPressed')).map((line) => +line.split(' ')[1]);

  test.each([
    ['us', 'wa', [Key.W, Key.A]],
    ['fr', 'zq', [Key.Z, Key.Q]],
    ['ru', 'цф', [Key.W, Key.A]],
  ])('keeps scancodes in their places under the %s layout', async (layout, text, codes) => {
    scancodes[platform] = [];
    const log = await play(subject, ['key 25 38'], layout);
    expect([typed(log), pressed(log), scancodes[platform]]).toEqual([text, codes, [Scan.W, Scan.A]]);
  });

  test('composes dead keys, and types with AltGr', async () => {
    const steps = [
      'key 34 26',
      'keydown 50 key 34 keyup 50 key 31',
      'keydown 108 key 19 keyup 108',
      'key 26',
    ];
    expect(typed(await play(subject, steps, 'fr'))).toBe('êï@e');
  });
});
