import { MAX_NESTING, SourceError } from './source-error.js';
import { tokenize, type Token } from './tokens.js';

/** Stops macros that double at each step long before they fill the memory. */
const MAX_EXPANDED_TOKENS = 1_000_000;

interface Macro {
  readonly parameters: string[] | undefined;
  readonly body: Token[];
}

/** Tokens still to be read, last first. A string marks where the expansion of that macro ends. */
type Pending = (Token | string)[];

/** The macros of one source, expanded by the rules of C. */
export class Macros {
  private readonly definitions = new Map<string, Macro>();
  private readonly expanding = new Set<string>();
  /** A name met within its own expansion is never expanded, not even later. */
  private readonly frozen = new WeakSet<Token>();
  private expandedTokens = 0;

  has(name: string): boolean {
    return this.definitions.has(name) || name === '__LINE__';
  }

  defineNumber(name: string, value: number): void {
    this.definitions.set(name, {
      parameters: undefined,
      body: [{ kind: 'number', text: String(value), line: 0 }],
    });
  }

  /** Takes what follows `#define name`. */
  define(name: Token, rest: Token[]): void {
    if (rest[0]?.text !== '(' || rest[0].followsSpace) {
      this.definitions.set(name.text, { parameters: undefined, body: rest });
      return;
    }
    const close = rest.findIndex((token) => token.text === ')');
    if (close < 0) throw new SourceError(name.line, `the parameters of macro '${name.text}' lack a ')'`);
    const parameters = rest.slice(1, close).flatMap(({ text }) => (text === ',' ? [] : text));
    this.definitions.set(name.text, { parameters, body: rest.slice(close + 1) });
  }

  undefine(name: string): void {
    this.definitions.delete(name);
  }

  expand(tokens: Token[], depth = 0): Token[] {
    const pending: Pending = tokens.toReversed();
    const result: Token[] = [];
    for (let token = this.take(pending); token; token = this.take(pending)) {
      const macro = this.frozen.has(token) ? undefined : this.definitions.get(token.text);
      if (token.text === '__LINE__') {
        result.push({ kind: 'number', text: String(token.line), line: token.line });
      } else if (!macro || (macro.parameters && !this.startsCall(pending))) {
        result.push(token);
      } else {
        if (depth > MAX_NESTING) throw new SourceError(token.line, 'macro calls are nested too deeply');
        const values = macro.parameters ? this.takeArguments(token, macro.parameters.length, pending) : [];
        const body = this.substitute(token, macro, values, depth);
        this.expanding.add(token.text);
        pending.push(token.text);
        for (const part of body.reverse()) pending.push(part);
      }
    }
    return result;
  }

  private take(pending: Pending): Token | undefined {
    let next = pending.pop();
    for (; typeof next === 'string'; next = pending.pop()) this.expanding.delete(next);
    if (next && this.expanding.has(next.text)) this.frozen.add(next);
    return next;
  }

  private startsCall(pending: Pending): boolean {
    return pending.findLast((item) => typeof item !== 'string')?.text === '(';
  }

  private takeArguments(name: Token, count: number, pending: Pending): Token[][] {
    this.take(pending);
    const values: Token[][] = [[]];
    for (let depth = 0; ;) {
      const token = this.take(pending);
      if (!token) throw new SourceError(name.line, `the call of macro '${name.text}' lacks a ')'`);
      this.spend(name, 1);
      if (token.text === '(') depth++;
      if (token.text === ')' && depth-- === 0) break;
      if (token.text === ',' && depth === 0) values.push([]);
      else values[values.length - 1].push(token);
    }
    const given = count === 0 && values.length === 1 && values[0].length === 0 ? 0 : values.length;
    if (given !== count) {
      throw new SourceError(name.line, `macro '${name.text}' takes ${count} arguments, not ${given}`);
    }
    return values;
  }

  private substitute(name: Token, { parameters, body }: Macro, values: Token[][], depth: number): Token[] {
    const result: Token[] = [];
    const expanded: Token[][] = [];
    let operandStart = 0;
    body.forEach((token, index) => {
      if (token.text === '##') return;
      const joinsPrevious = body[index - 1]?.text === '##';
      const parameter = parameters?.indexOf(token.text) ?? -1;
      let parts: Token[];
      if (parameter < 0) parts = [{ ...token, line: name.line }];
      else if (joinsPrevious || body[index + 1]?.text === '##') parts = values[parameter];
      else parts = expanded[parameter] ??= this.expand(values[parameter], depth + 1);
      this.spend(name, parts.length);

      if (!joinsPrevious) operandStart = result.length;
      else if (parts.length > 0 && result.length > operandStart) {
        const text = result.splice(-1)[0].text + parts[0].text;
        this.spend(name, text.length);
        const joined = tokenize(text).flat();
        if (joined.length !== 1) throw new SourceError(name.line, `'##' gives '${text}', which is no token`);
        parts = [{ ...joined[0], line: name.line }, ...parts.slice(1)];
      }
      for (const part of parts) result.push(part);
    });
    return result;
  }

  private spend(name: Token, tokens: number): void {
    this.expandedTokens += tokens;
    if (this.expandedTokens > MAX_EXPANDED_TOKENS) {
      throw new SourceError(name.line, `macros expand to more than ${MAX_EXPANDED_TOKENS} tokens`);
    }
  }
}
