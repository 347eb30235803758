import { expect, test } from 'vitest';
import { Keyboard } from '../index.js';
import { keyAt } from './key-mapping.js';

const { Key, Scan } = Keyboard;

test("has SFML 3's numbers", () => {
  expect([Key.Unknown, Key.A, Key.Num0, Key.Escape, Key.Space, Key.Left, Key.F1, Key.Pause]).toEqual([
    -1, 0, 26, 36, 57, 71, 85, 100,
  ]);
  expect([Scan.Unknown, Scan.A, Scan.Num1, Scan.Enter, Scan.F1, Scan.CapsLock, Scan.LControl]).toEqual([
    -1, 0, 26, 36, 52, 76, 127,
  ]);
  expect([Keyboard.KeyCount, Keyboard.ScancodeCount]).toEqual([Key.Pause + 1, Scan.LaunchMediaSelect + 1]);
});

test('finds a place for every key on a US layout', () => {
  for (let key = Key.A; key < Keyboard.KeyCount; key++)
    expect(Keyboard.localize(Keyboard.delocalize(key)), Key[key]).toBe(key);
  expect([
    Keyboard.delocalize(Key.Unknown),
    Keyboard.localize(Scan.CapsLock),
    Keyboard.localize(999),
  ]).toEqual([-1, -1, -1]);
});

test("describes places in SFML's words", () => {
  const descriptions = {
    Q: 'q',
    Num7: '7',
    Slash: '/',
    Space: 'Space',
    F12: 'F12',
    LShift: 'Left Shift',
    RControl: 'Right Control',
    Left: 'Left Arrow',
    PageUp: 'Page Up',
    Numpad4: '4 (Numpad)',
    NumpadEnter: 'Enter (Numpad)',
    LaunchApplication2: 'Launch Application 2',
    MediaPlayPause: 'Media Play Pause',
    Redo: 'Redo',
    Unknown: 'Unknown Scancode',
  };
  for (const [name, text] of Object.entries(descriptions))
    expect(Keyboard.getDescription(Scan[name as 'Q'])).toBe(text);
});

test.each([
  ['AZERTY', Scan.Num6, '-', Key.Num6],
  ['AZERTY', Scan.Apostrophe, 'ù', Key.Unknown],
  ['Dvorak', Scan.Q, "'", Key.Apostrophe],
  ['Greek', Scan.D, 'δ', Key.D],
  ['Russian', Scan.Semicolon, 'ж', Key.Semicolon],
])('maps %s place %i, which types %s', (_, scan, character, key) => {
  expect(keyAt(scan, character)).toBe(key);
});
