import { evaluateCondition } from './condition.js';
import { Macros } from './macros.js';
import { SourceError } from './source-error.js';
import { tokenize, type Token } from './tokens.js';

/** A piece of output, and the line of the user's source that it stands for. */
export interface Fragment {
  readonly text: string;
  readonly line?: number;
}

/** A source with its directives carried out. */
export interface Preprocessed {
  /** The last is of kind `end`. */
  readonly tokens: Token[];
  readonly version: number;
  readonly isEs: boolean;
  /** The `#extension` lines that the driver must see. */
  readonly extensions: Fragment[];
}

const DESKTOP_VERSIONS = [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];
const ES_VERSIONS = [100, 300, 310, 320];

/** Extensions whose features both targets have, or the translator supplies. */
const ABSORBED_EXTENSIONS = new Set([
  'GL_ARB_compatibility',
  'GL_ARB_draw_buffers',
  'GL_ARB_explicit_attrib_location',
  'GL_ARB_explicit_uniform_location',
  'GL_ARB_separate_shader_objects',
  'GL_ARB_shader_bit_encoding',
  'GL_ARB_shader_texture_lod',
  'GL_ARB_shading_language_420pack',
  'GL_ARB_uniform_buffer_object',
  'GL_EXT_draw_buffers',
  'GL_EXT_frag_depth',
  'GL_EXT_gpu_shader4',
  'GL_EXT_shader_texture_lod',
  'GL_OES_standard_derivatives',
]);

interface Conditional {
  readonly line: number;
  isActive: boolean;
  /** A branch has been taken, or the whole conditional lies in skipped text. */
  isSettled: boolean;
  hasElse: boolean;
}

/** Expands macros and resolves conditionals. Every token keeps the line on which the user wrote it. */
export function preprocess(source: string): Preprocessed {
  return new Preprocessor().run(source);
}

class Preprocessor {
  private readonly macros = new Macros();
  private readonly conditionals: Conditional[] = [];
  private readonly extensions: Fragment[] = [];
  private version = 110;
  private isEs = false;
  private lineShift = 0;

  run(source: string): Preprocessed {
    this.macros.defineNumber('__FILE__', 0);
    this.macros.defineNumber('__VERSION__', this.version);
    for (const name of ABSORBED_EXTENSIONS) this.macros.defineNumber(name, 1);

    const expanded: Token[][] = [];
    let text: Token[][] = [];
    for (const written of tokenize(source)) {
      const shift = this.lineShift;
      const line = shift === 0 ? written : written.map((token) => ({ ...token, line: token.line + shift }));
      if (line[0].text === '#') {
        expanded.push(this.macros.expand(text.flat()));
        text = [];
        if (line.length > 1) this.directive(line[1], line.slice(2));
      } else if (this.isActive()) text.push(line);
    }
    expanded.push(this.macros.expand(text.flat()));

    const open = this.conditionals.at(-1);
    if (open) throw new SourceError(open.line, 'this conditional has no #endif');
    const tokens = expanded.flat();
    tokens.push({ kind: 'end', text: '', line: tokens.at(-1)?.line ?? 1 });
    return { tokens, version: this.version, isEs: this.isEs, extensions: this.extensions };
  }

  private isActive(): boolean {
    return this.conditionals.at(-1)?.isActive ?? true;
  }

  private directive(directive: Token, rest: Token[]): void {
    const { text: name, line } = directive;
    if (/^(if|ifdef|ifndef|elif|else|endif)$/.test(name)) return this.conditional(directive, rest);
    if (!this.isActive()) return;
    const spelled = rest.map((token) => (token.followsSpace ? ' ' : '') + token.text).join('');
    switch (name) {
      case 'define':
        return this.macros.define(macroName(directive, rest), rest.slice(1));
      case 'undef':
        return this.macros.undefine(macroName(directive, rest).text);
      case 'version':
        return this.setVersion(spelled.trim(), line);
      case 'extension':
        if (!ABSORBED_EXTENSIONS.has(rest[0]?.text)) {
          this.extensions.push({ text: `#extension ${spelled}`, line });
        }
        return;
      case 'line':
        this.lineShift += this.lineAfter(rest, line) - (line + 1);
        return;
      case 'pragma':
        return;
      case 'error':
        throw new SourceError(line, `#error${spelled}`);
      case 'include':
        throw new SourceError(line, 'GLSL has no #include: join the sources and use loadFromMemory');
      default:
        throw new SourceError(line, `unknown directive #${name}`);
    }
  }

  private lineAfter(rest: Token[], line: number): number {
    const hasFileNumber = rest.length === 2;
    const number = evaluateCondition(hasFileNumber ? [rest[0]] : rest, this.macros, line);
    // Before GLSL 330, #line numbers its own line rather than the next.
    return this.isEs || this.version >= 330 ? number : number + 1;
  }

  private setVersion(spelled: string, line: number): void {
    const [, number, profile] = /^(\d+)(?: (es|core|compatibility))?$/.exec(spelled) ?? [];
    this.version = Number(number);
    this.isEs = profile === 'es' || this.version === 100;
    if (!(this.isEs ? ES_VERSIONS : DESKTOP_VERSIONS).includes(this.version)) {
      throw new SourceError(line, `'${spelled}' is no version of GLSL`);
    }
    this.macros.defineNumber('__VERSION__', this.version);
    if (this.isEs || this.version >= 130) this.macros.defineNumber('GL_FRAGMENT_PRECISION_HIGH', 1);
    if (this.isEs) this.macros.defineNumber('GL_ES', 1);
    else if (this.version >= 150) this.macros.defineNumber(`GL_${profile ?? 'core'}_profile`, 1);
  }

  private conditional(directive: Token, rest: Token[]): void {
    const { text: name, line } = directive;
    if (name.startsWith('if')) {
      this.conditionals.push({ line, isActive: false, isSettled: !this.isActive(), hasElse: false });
    }
    const current = this.conditionals.at(-1);
    if (!current) throw new SourceError(line, `#${name} without #if`);
    if (name === 'endif') {
      this.conditionals.pop();
      return;
    }
    if (current.hasElse) throw new SourceError(line, `#${name} after #else`);
    current.hasElse = name === 'else';
    current.isActive = !current.isSettled && this.holds(directive, rest);
    current.isSettled ||= current.isActive;
  }

  private holds(directive: Token, rest: Token[]): boolean {
    if (directive.text === 'else') return true;
    if (!directive.text.endsWith('def')) return evaluateCondition(rest, this.macros, directive.line) !== 0;
    return this.macros.has(macroName(directive, rest).text) === (directive.text === 'ifdef');
  }
}

function macroName(directive: Token, rest: Token[]): Token {
  if (rest[0]?.kind === 'word') return rest[0];
  throw new SourceError(directive.line, `#${directive.text} needs the name of a macro`);
}
