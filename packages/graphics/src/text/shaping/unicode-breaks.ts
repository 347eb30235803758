import { LineBreaker } from 'linebreak';
import type { Layout } from '../layout/layout.js';
import { findPlainBreaks, isBlank } from '../layout/plain-breaks.js';
import { Break } from '../layout/typesetter.js';

// These scripts put no space between words, so it takes a dictionary to find them. The bound is there because
// V8's segmenter slows with the square of its input.
const unspacedWords = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2,2000}/gu;
let segmenter: Intl.Segmenter | undefined;

/** Breaks by Unicode's line breaking algorithm, and by the platform's dictionaries for South-East Asia. */
export function findUnicodeBreaks(layout: Layout, start: number, end: number, breaks: Uint8Array): void {
  findPlainBreaks(layout, start, end, breaks);

  let string = '';
  const indexOfUnit: number[] = [];
  for (let index = start; index < end; index++) {
    if (breaks[index] === Break.Allowed) breaks[index] = Break.LastResort;
    indexOfUnit[string.length] = index;
    string += String.fromCodePoint(layout.codePoints[index]);
  }
  const allowAt = (unit: number): void => {
    const index = indexOfUnit[unit];
    if (index !== undefined && !isBlank(layout.codePoints[index])) breaks[index] = Break.Allowed;
  };

  for (const { position } of new LineBreaker(string)) allowAt(position);
  if (!('Segmenter' in Intl)) return;
  for (const words of string.matchAll(unspacedWords)) {
    segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (const { index } of segmenter.segment(words[0])) if (index > 0) allowAt(words.index + index);
  }
}
