import { Key } from './key.js';
import { Scan } from './scan.js';

/** The characters of `Key.LBracket` to `Key.Hyphen`. */
const punctuation = "[];,.'/\\`=-";
/** Latin letters end here. */
const firstOtherScript = '\u0250';
const renamed: Record<string, string> = {
  Minus: 'Subtract',
  Plus: 'Add',
  Decimal: 'Period',
  Application: 'Menu',
};

/** Whether layouts differ in what they put at this place. */
export function isWritingKey(scan: Scan): boolean {
  return (
    (scan >= Scan.A && scan <= Scan.Num0) ||
    (scan >= Scan.Hyphen && scan <= Scan.Slash) ||
    scan === Scan.NonUsBackslash
  );
}

/** The key that a US layout has at a place. */
function usKey(scan: Scan): Key {
  const name = (Scan[scan] ?? '').replace(/^Numpad(?=\D)/, '');
  return Key[(renamed[name] ?? name) as keyof typeof Key] ?? Key.Unknown;
}

/** What a US layout types at a place; nothing if that is no writing key. */
export function usCharacter(scan: Scan): string {
  if (!isWritingKey(scan)) return '';
  return scan <= Scan.Num0
    ? Scan[scan].slice(-1).toLowerCase()
    : (punctuation[usKey(scan) - Key.LBracket] ?? '');
}

/**
 * The key at a place where the layout types `character` without modifiers. The digit row is always the
 * digits, and the letters of other scripts count as the US key, so that WASD works for everyone.
 */
export function keyAt(scan: Scan, character: string): Key {
  if (!isWritingKey(scan) || character >= firstOtherScript) return usKey(scan);
  if (/^[a-z\d]$/.test(character))
    return Key[(character < 'a' ? `Num${character}` : character.toUpperCase()) as 'A'];
  if (scan >= Scan.Num1 && scan <= Scan.Num0) return usKey(scan);
  const index = character ? punctuation.indexOf(character) : -1;
  return index < 0 ? Key.Unknown : Key.LBracket + index;
}

const controlCharacters: Partial<Record<Key, string>> = {
  [Key.Backspace]: '\b',
  [Key.Tab]: '\t',
  [Key.Enter]: '\r',
  [Key.Escape]: '\x1b',
  [Key.Delete]: '\x7f',
};

/** The control character that SFML reports as text for a key press. SDL and browsers report none. */
export function controlCharacter(key: Key, control: boolean): string {
  return control && key >= Key.A && key <= Key.Z
    ? String.fromCharCode(key + 1)
    : (controlCharacters[key] ?? '');
}
