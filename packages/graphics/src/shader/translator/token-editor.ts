import type { Fragment } from './preprocessor.js';
import { MAX_NESTING, SourceError } from './source-error.js';
import { describeToken, type Token } from './tokens.js';

/** A run of tokens, both ends included. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/**
 * Reads tokens in order, and keeps what each becomes in the output. Editing in place, rather than printing a
 * tree, leaves every token on its line and whatever needs no translation as it was.
 */
export class TokenEditor {
  /** The index of the next token. */
  position = 0;
  private readonly output: string[];
  private depth = 0;

  constructor(private readonly tokens: Token[]) {
    this.output = tokens.map((token) => token.text);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  at(text: string): boolean {
    return this.peek().text === text;
  }

  next(): Token {
    if (this.peek().kind === 'end') this.expected('more');
    return this.tokens[this.position++];
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.position++;
    return true;
  }

  /** Reads a token that must be there, and gives its index. */
  expect(text: string): number {
    if (this.accept(text)) return this.position - 1;
    // A forgotten semicolon belongs to the line before the token that gives it away.
    return this.expected(`'${text}'`, text === ';' ? this.position - 1 : this.position);
  }

  expectName(): string {
    return this.peek().kind === 'word' ? this.next().text : this.expected('a name');
  }

  expected(what: string, index = this.position): never {
    return this.fail(`expected ${what} but found ${describeToken(this.peek())}`, index);
  }

  fail(problem: string, index = this.position): never {
    throw new SourceError(this.tokens[Math.max(index, 0)].line, problem);
  }

  /** Runs a rule of the grammar that can contain itself. */
  nested<T>(rule: () => T): T {
    if (++this.depth > MAX_NESTING) this.fail(`nested more than ${MAX_NESTING} levels deep`);
    const result = rule();
    this.depth--;
    return result;
  }

  /** From `first` to the token just read. */
  spanFrom(first: number): Span {
    return { first, last: this.position - 1 };
  }

  set(index: number, text: string): void {
    this.output[index] = text;
  }

  /** Changes the token just read. */
  setPrevious(text: string): void {
    this.output[this.position - 1] = text;
  }

  replace({ first, last }: Span, text: string): void {
    this.output.fill('', first, last + 1);
    if (first <= last) this.output[first] = text;
  }

  wrap({ first, last }: Span, before: string, after: string): void {
    this.output[first] = before + this.output[first];
    this.output[last] += after;
  }

  textOf({ first, last }: Span): string {
    return this.output.slice(first, last + 1).join(' ');
  }

  fragmentsOf({ first, last }: Span): Fragment[] {
    return this.output.slice(first, last + 1).map((text, i) => ({ text, line: this.tokens[first + i].line }));
  }
}
