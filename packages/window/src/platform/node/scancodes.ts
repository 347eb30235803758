import { Scan } from '../../input/scan.js';

// Runs in which SDL's scancodes, which are USB's, and SFML's count up together: SDL's first, then the range.
const runs: [number, Scan, Scan?][] = [
  [4, Scan.A, Scan.Backslash],
  [50, Scan.Backslash],
  [51, Scan.Semicolon, Scan.Slash],
  [57, Scan.CapsLock],
  [58, Scan.F1, Scan.F12],
  [70, Scan.PrintScreen, Scan.NumpadPlus],
  [88, Scan.NumpadEnter],
  [89, Scan.Numpad1, Scan.Numpad0],
  [99, Scan.NumpadDecimal],
  [100, Scan.NonUsBackslash, Scan.Application],
  [103, Scan.NumpadEqual],
  [104, Scan.F13, Scan.F24],
  [116, Scan.Execute],
  [117, Scan.Help, Scan.Select],
  [120, Scan.Stop],
  [121, Scan.Redo, Scan.Paste],
  [126, Scan.Search],
  [127, Scan.VolumeMute, Scan.VolumeDown],
  [224, Scan.LControl, Scan.RSystem],
  [257, Scan.ModeChange],
  [258, Scan.MediaNextTrack, Scan.MediaPreviousTrack],
  [260, Scan.MediaStop],
  [261, Scan.MediaPlayPause],
  [262, Scan.VolumeMute],
  [263, Scan.LaunchMediaSelect],
  [265, Scan.LaunchMail],
  [266, Scan.LaunchApplication2],
  [267, Scan.LaunchApplication1],
  [268, Scan.Search],
  [269, Scan.HomePage],
  [270, Scan.Back, Scan.Forward],
  [272, Scan.Stop],
  [273, Scan.Refresh],
  [274, Scan.Favorites],
  [283, Scan.LaunchApplication1, Scan.LaunchApplication2],
];

/** SFML's scancode for one of SDL's. */
export function fromSdlScancode(code: number): Scan {
  const run = runs.find(([start, first, last = first]) => code >= start && code <= start + last - first);
  return run ? run[1] + code - run[0] : Scan.Unknown;
}

/** SDL's scancode for one of SFML's. */
export function toSdlScancode(scan: Scan): number {
  const run = runs.find(([, first, last = first]) => scan >= first && scan <= last);
  return run ? run[0] + scan - run[1] : 0;
}

/** An SDL keycode is the key's character, or has a high bit set if it types none. */
export function characterOf(keycode: number): string {
  return keycode > 32 && keycode <= 0x10ffff ? String.fromCodePoint(keycode) : '';
}
