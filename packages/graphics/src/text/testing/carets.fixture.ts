import type { Text } from '../index.js';

export const carets = (text: Text) =>
  Array.from({ length: [...text.getString()].length + 1 }, (_, index) => text.findCharacterPos(index));
export const caretXs = (text: Text) => carets(text).map(({ x }) => x);

/** The characters on each line, told by where their carets are. */
export function linesOf(text: Text): string[] {
  const lines = new Map<number, string>();
  [...text.getString()].forEach((character, index) => {
    const { y } = text.findCharacterPos(index);
    lines.set(y, (lines.get(y) ?? '') + character);
  });
  return [...lines.values()];
}
