import { SourceError } from './source-error.js';

/** One word, number or operator of GLSL. */
export interface Token {
  readonly kind: 'word' | 'number' | 'symbol' | 'end';
  readonly text: string;
  readonly line: number;
  /** Tells `#define A (x)` from `#define A(x)`. */
  readonly followsSpace?: boolean;
}

const PATTERN = new RegExp(
  [
    /(?<blank>[^\S\n]+|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$))/,
    /(?<word>[A-Za-z_]\w*)/,
    /(?<number>0[xX]\w*|\.?\d(?:[eE][+-]|[\w.])*)/,
    /<<=|>>=|\+\+|--|<<|>>|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=|[^]/,
  ]
    .map((part) => part.source)
    .join('|'),
  'gu',
);

/** Splits a source into the lines that the preprocessor sees: continued lines joined, comments gone. */
export function tokenize(source: string): Token[][] {
  const { text, lineStarts } = joinContinuedLines(source);
  const lines: Token[][] = [[]];
  let line = 0;
  let followsSpace = false;
  for (const match of text.matchAll(PATTERN)) {
    while (lineStarts[line] <= match.index) line++;
    const { blank, word, number } = match.groups ?? {};
    if (blank?.startsWith('/*') && (blank.length < 4 || !blank.endsWith('*/'))) {
      throw new SourceError(line, 'this comment is never closed');
    }
    if (match[0] === '\n') lines.push([]);
    else if (!blank) {
      const kind = word ? 'word' : number ? 'number' : 'symbol';
      lines[lines.length - 1].push({ kind, text: match[0], line, followsSpace });
    }
    followsSpace = blank !== undefined;
  }
  return lines.filter((tokens) => tokens.length > 0);
}

function joinContinuedLines(source: string): { text: string; lineStarts: number[] } {
  const lineStarts: number[] = [];
  let text = '';
  // SFML hands the driver a C string, which ends at the first NUL.
  for (const line of source.split('\0', 1)[0].split(/\r\n?|\n/)) {
    lineStarts.push(text.length);
    text += line.endsWith('\\') ? line.slice(0, -1) : `${line}\n`;
  }
  return { text, lineStarts };
}

/** The value of a decimal, octal or hexadecimal literal, if that is what `text` is. */
export function integerValue(text: string): number | undefined {
  const digits = /^(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)[uU]?$/.exec(text)?.[1];
  if (digits === undefined) return undefined;
  return /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** How a token reads in an error message. */
export function describeToken(token: Token | undefined): string {
  if (!token) return 'the end of the line';
  return token.kind === 'end' ? 'the end of the source' : `'${token.text}'`;
}
