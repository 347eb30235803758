import { expect, test } from 'vitest';
import { Scan } from '../../input/scan.js';
import { toScan } from '../browser/layout.js';
import { fromSdlScancode, toSdlScancode } from './scancodes.js';
import { openSdl } from './sdl-library.js';

// SFML's name, SDL's own name, and the code of the UI Events specification, at the ends of each run.
test.each([
  ['Z', 'Z', 'KeyZ'],
  ['Num0', '0', 'Digit0'],
  ['LBracket', '[', 'BracketLeft'],
  ['Backslash', '\\', 'Backslash'],
  ['Grave', '`', 'Backquote'],
  ['Slash', '/', 'Slash'],
  ['CapsLock', 'CapsLock', 'CapsLock'],
  ['F12', 'F12', 'F12'],
  ['F24', 'F24', 'F24'],
  ['Left', 'Left', 'ArrowLeft'],
  ['NumpadPlus', 'Keypad +', 'NumpadAdd'],
  ['NumpadEqual', 'Keypad =', 'NumpadEqual'],
  ['Numpad0', 'Keypad 0', 'Numpad0'],
  ['NumpadDecimal', 'Keypad .', 'NumpadDecimal'],
  ['Application', 'Application', 'ContextMenu'],
  ['Select', 'Select', 'Select'],
  ['Redo', 'Again', 'Again'],
  ['Paste', 'Paste', 'Paste'],
  ['VolumeDown', 'VolumeDown', 'AudioVolumeDown'],
  ['RSystem', 'Right GUI', 'MetaRight'],
  ['MediaPreviousTrack', 'AudioPrev', 'MediaTrackPrevious'],
  ['Forward', 'AC Forward', 'BrowserForward'],
  ['HomePage', 'AC Home', 'BrowserHome'],
  ['Favorites', 'AC Bookmarks', 'BrowserFavorites'],
  ['LaunchApplication2', 'Calculator', 'LaunchApp2'],
  ['LaunchMail', 'Mail', 'LaunchMail'],
] as const)('both platforms find %s', (name, sdlName, code) => {
  const sdlScancode = openSdl().func('int SDL_GetScancodeFromName(str)')(sdlName);
  expect([fromSdlScancode(sdlScancode), toScan(code)]).toEqual([Scan[name], Scan[name]]);
});

test("every scancode has one of SDL's", () => {
  for (let scan = Scan.Unknown; scan <= Scan.LaunchMediaSelect; scan++)
    expect(fromSdlScancode(toSdlScancode(scan)), Scan[scan]).toBe(scan);
});
