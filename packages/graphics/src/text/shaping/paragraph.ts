import bidiModule, { type Bidi } from 'bidi-js';
// @ts-expect-error The package has no types.
import { getScript, isMark } from 'unicode-properties';
import type { FontPage } from '../cache/font-page.js';
import type { SizedFace } from '../cache/sized-face.js';
import { TextOrientation } from '../enums.js';
import type { Layout } from '../layout/layout.js';

/** Characters of one direction, script and font, which are shaped together. */
export interface Run {
  readonly start: number;
  end: number;
  /** The bidirectional embedding level: odd reads backwards. */
  readonly level: number;
  readonly source: SizedFace | undefined;
}

// The package is CommonJS with the types of a module, so its default export is typed one level too deep.
const makeBidi = bidiModule as unknown as () => Bidi;
let bidi: Bidi | undefined;

/** No character before Hebrew reads from right to left. */
const firstRightToLeft = 0x590;
const invisible = /\p{Default_Ignorable_Code_Point}/u;
/** A 16-bit character for each bidirectional class that occurs beyond U+FFFF. */
const standIns: Partial<Record<string, string>> = {
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  ON: '!',
  NSM: '\u0300',
  BN: '\u200b',
};

/** Whether a character is a tab or another control, which no font shapes. */
export function isControl(codePoint: number): boolean {
  return codePoint < 0x20 || codePoint === 0x7f;
}

/** The character that shows in right-to-left text: `)` for `(`. */
export function mirror(codePoint: number): number {
  const mirrored = (bidi ??= makeBidi()).getMirroredCharacter(String.fromCodePoint(codePoint));
  return mirrored?.codePointAt(0) ?? codePoint;
}

/** The direction, script and font of each character of a paragraph. */
export class Paragraph {
  readonly isRightToLeft: boolean = false;
  private readonly codePoints: Int32Array;
  private readonly levels: Uint8Array;
  private readonly scripts: string[];
  private readonly sources: (SizedFace | undefined)[];

  constructor(
    layout: Layout,
    private readonly start: number,
    end: number,
  ) {
    const codePoints = (this.codePoints = layout.codePoints.subarray(start, end));
    if (layout.isVertical || codePoints.every((codePoint) => codePoint < firstRightToLeft)) {
      const level = Number(layout.settings.orientation === TextOrientation.BottomToTop);
      this.levels = new Uint8Array(codePoints.length).fill(level);
    } else {
      const { levels, paragraphs } = findLevels(codePoints);
      this.levels = levels;
      this.isRightToLeft = paragraphs[0].level % 2 === 1;
    }
    this.scripts = findScripts(codePoints);
    this.sources = findSources(codePoints, layout.page);
  }

  /** The runs of one line, in the order that they are seen. A control is a run by itself. */
  findRuns(start: number, end: number): Run[] {
    const { codePoints, levels, scripts, sources } = this;
    const runs: Run[] = [];
    for (let index = start; index < end; index++) {
      const at = index - this.start;
      const goesOn =
        index > start &&
        levels[at] === levels[at - 1] &&
        scripts[at] === scripts[at - 1] &&
        sources[at] === sources[at - 1] &&
        !isControl(codePoints[at]) &&
        !isControl(codePoints[at - 1]);
      if (goesOn) runs[runs.length - 1].end++;
      else runs.push({ start: index, end: index + 1, level: levels[at], source: sources[at] });
    }
    return reorder(runs);
  }
}

/** bidi-js reads UTF-16 units one by one, so it gets one unit for each code point. */
function findLevels(codePoints: Int32Array): ReturnType<Bidi['getEmbeddingLevels']> {
  bidi ??= makeBidi();
  let units = '';
  for (const codePoint of codePoints) {
    const character = String.fromCodePoint(codePoint);
    units += character.length === 1 ? character : (standIns[bidi.getBidiCharTypeName(character)] ?? 'a');
  }
  return bidi.getEmbeddingLevels(units);
}

/** Spaces, digits, punctuation and marks take the script before them, or at the start the one after. */
function findScripts(codePoints: Int32Array): string[] {
  const scripts: string[] = [];
  let current = '';
  for (const codePoint of codePoints) {
    const script: string | undefined = getScript(codePoint);
    if (script && script !== 'Common' && script !== 'Inherited' && script !== 'Unknown') {
      if (current === '') scripts.fill(script);
      current = script;
    }
    scripts.push(current);
  }
  return scripts;
}

/** A letter and its marks come from one font, or they could not be fitted together. */
function findSources(codePoints: Int32Array, page: FontPage): (SizedFace | undefined)[] {
  const sources = new Array<SizedFace | undefined>(codePoints.length).fill(page.sources[0]);
  if (page.sources.length < 2) return sources;

  const isInvisible = (codePoint: number): boolean => invisible.test(String.fromCodePoint(codePoint));
  for (let start = 0, end = 1; start < codePoints.length; start = end++) {
    while (end < codePoints.length && (isMark(codePoints[end]) || isInvisible(codePoints[end]))) end++;
    const needed = codePoints.subarray(start, end);
    const hasAll = ({ face, isAvailable }: SizedFace): boolean =>
      isAvailable &&
      needed.every((codePoint) => face.getGlyphIndex(codePoint) !== 0 || isInvisible(codePoint));
    sources.fill(page.sources.find(hasAll) ?? page.findSource(needed[0]), start, end);
  }
  return sources;
}

/** Rule L2 of the bidirectional algorithm: from the highest level down, reverse every stretch that high. */
function reorder(runs: Run[]): Run[] {
  for (let level = runs.reduce((highest, run) => Math.max(highest, run.level), 0); level > 0; level--) {
    for (let start = 0, end = 0; start < runs.length; start = ++end) {
      while (end < runs.length && runs[end].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [runs[left], runs[right]] = [runs[right], runs[left]];
      }
    }
  }
  return runs;
}
