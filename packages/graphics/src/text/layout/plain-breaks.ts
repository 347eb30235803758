import { CARRIAGE_RETURN, SPACE, TAB, type Layout } from './layout.js';
import { Break } from './typesetter.js';

const ZERO_WIDTH_JOINER = '\u200d';
const IDEOGRAPHIC_SPACE = 0x3000;

const joinsPrevious = /[\p{M}\p{Emoji_Modifier}]|\u200d/u;
const dash = /[-‐–—]/;
const letter = /\p{L}/u;
const unspaced = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\uff00-\uffef]/u;
const cannotStartLine = /[\p{Pe}\p{Pf}!,.:;?…‥、。，．：；？！・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const cannotEndLine = /[\p{Ps}\p{Pi}]/u;

/** Whether a character takes no room at the end of a wrapped line. */
export function isBlank(codePoint: number): boolean {
  return (
    codePoint === SPACE ||
    codePoint === TAB ||
    codePoint === CARRIAGE_RETURN ||
    codePoint === IDEOGRAPHIC_SPACE
  );
}

/**
 * Breaks after spaces, after hyphens inside words, and between Chinese or Japanese characters. The whole of
 * Unicode's rules needs tables, which come with the shaper.
 */
export function findPlainBreaks(
  { codePoints }: Layout,
  start: number,
  end: number,
  breaks: Uint8Array,
): void {
  for (let index = start + 1; index < end; index++) {
    const twoBefore = index - 2 >= start ? codePoints[index - 2] : SPACE;
    breaks[index] = classify(twoBefore, codePoints[index - 1], codePoints[index]);
  }
}

function classify(twoBefore: number, before: number, after: number): Break {
  if (isBlank(after)) return Break.Never;
  if (isBlank(before)) return Break.Allowed;
  if (before < 0x80 && after < 0x80 && before !== 0x2d) return Break.LastResort;

  const left = String.fromCodePoint(before);
  const right = String.fromCodePoint(after);
  if (left === ZERO_WIDTH_JOINER || joinsPrevious.test(right)) return Break.Never;
  if (left === '\u200b') return Break.Allowed;
  if (cannotEndLine.test(left) || cannotStartLine.test(right)) return Break.LastResort;
  if (dash.test(left)) return !isBlank(twoBefore) && letter.test(right) ? Break.Allowed : Break.LastResort;
  return unspaced.test(left) || unspaced.test(right) ? Break.Allowed : Break.LastResort;
}
