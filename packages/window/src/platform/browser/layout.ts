import { isWritingKey, usCharacter } from '../../input/key-mapping.js';
import { Scan } from '../../input/scan.js';

// The names of KeyboardEvent.code that differ from SFML's by more than a prefix.
const renamed: Record<string, string> = {
  Minus: 'Hyphen',
  Quote: 'Apostrophe',
  Backquote: 'Grave',
  IntlBackslash: 'NonUsBackslash',
  NumpadSubtract: 'NumpadMinus',
  NumpadAdd: 'NumpadPlus',
  ContextMenu: 'Application',
  Open: 'Execute',
  Again: 'Redo',
  Find: 'Search',
  BrowserHome: 'HomePage',
  MediaTrackNext: 'MediaNextTrack',
  MediaTrackPrevious: 'MediaPreviousTrack',
  MediaSelect: 'LaunchMediaSelect',
};

/** The scancode for a `KeyboardEvent.code`. */
export function toScan(code: string): Scan {
  const name =
    renamed[code] ??
    code
      .replace(/^(Key|Arrow|Audio|Browser)/, '')
      .replace(/^(.+)(?:(L)eft|(R)ight)$/, '$2$3$1')
      .replace('Digit', 'Num')
      .replace('Meta', 'System')
      .replace('hApp', 'hApplication');
  return Scan[name as keyof typeof Scan] ?? Scan.Unknown;
}

/** What the layout types at each place, as far as key presses have shown. */
const learned = new Map<Scan, string>();
/** The same from the Keyboard Map API, which only Chromium has, and which prefers a Latin layout. */
const listed = new Map<Scan, string>();

export function characterAt(scan: Scan): string {
  return learned.get(scan) ?? listed.get(scan) ?? usCharacter(scan);
}

/** Asks for the layout anew. The user may have switched it while the page had no focus. */
export function loadLayout(): void {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap?(): Promise<Map<string, string>> } };
  learned.clear();
  keyboard?.getLayoutMap?.().then(
    (map) => map.forEach((character, code) => listed.set(toScan(code), character)),
    // Frames may not ask.
    () => undefined,
  );
}

/** The unmodified character of the key in an event, which tells only the modified one. */
export function learnCharacter(scan: Scan, event: KeyboardEvent): string {
  const { key, keyCode } = event;
  if (!isWritingKey(scan)) return '';
  const isPlain = !(event.shiftKey || event.altKey || event.getModifierState('AltGraph'));
  // After a dead key, `key` can be the composed letter; the legacy keyCode is still the key's own.
  const letter = keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode + 32) : '';
  if (isPlain && key.length === 1 && !(letter && key.normalize('NFD').toLowerCase()[0] === letter))
    learned.set(scan, key.toLowerCase());
  else if (isPlain && key === 'Dead') learned.set(scan, '');
  else if (letter && (isPlain || characterAt(scan) < '\x80')) learned.set(scan, letter);
  return characterAt(scan);
}
