import type { Value } from './constants.js';
import type { Fragment, Preprocessed } from './preprocessor.js';
import { TokenEditor } from './token-editor.js';
import { builtInType, type GlslType, type StructType } from './types.js';

export type Stage = 'vertex' | 'geometry' | 'fragment';

/** OpenGL 3.3 core, or WebGL2. */
export type Target = 'desktop' | 'es';

/** A variable in scope. */
export interface Variable {
  readonly kind: 'variable';
  readonly type: GlslType;
  /** What a use of it becomes. */
  readonly output: string;
  /** Set if it is a constant. */
  value?: Value;
  /** For arrays that are sized by their use: one more than the highest constant index. */
  extent?: number;
  /** For those arrays: how many uses have no constant index. */
  openUses?: number;
  /** What an element becomes, for the derived matrices such as `gl_TextureMatrixInverse`. */
  readonly elementWrapper?: readonly [before: string, after: string];
  /** Set for the instance of a block that has become loose variables: their names by member. */
  readonly members?: ReadonlyMap<string, string>;
}

/** One overload of a user's function. */
export interface Signature {
  readonly parameters: readonly { readonly type: GlslType; readonly isOutput: boolean }[];
  readonly result: GlslType;
}

/** A user's variable that passes from one stage to the next. */
export interface Varying {
  readonly name: string;
  readonly output: string;
  readonly type: GlslType;
  readonly location: number | undefined;
  readonly interpolation: string;
  /** Rewrites the declaration, since both stages must agree on it. */
  setInterpolation(interpolation: string): void;
}

/** A plain global whose last value is a colour that the fragment stage gives. */
export interface FragmentOutput {
  readonly output: string;
  readonly type: GlslType;
  readonly layout: string;
}

/** A uniform as the source declares it. */
export interface UniformDeclaration {
  readonly name: string;
  readonly output: string;
  readonly type: GlslType;
  readonly initialValue?: Value;
}

/** One stage while it is translated: its tokens, its names, and what the other stages must know of it. */
export class Unit {
  readonly editor: TokenEditor;
  readonly functions = new Map<string, Signature[]>();
  /** The variables of GLSL's own that it mentions. */
  readonly builtIns = new Map<string, Variable>();
  readonly uniforms: UniformDeclaration[] = [];
  readonly attributes: { readonly name: string; readonly output: string; readonly location?: number }[] = [];
  readonly outputs: Varying[] = [];
  readonly fragmentOutputs: FragmentOutput[] = [];
  /** Inputs that the stage before does not declare. */
  readonly unmatchedInputs: Varying[] = [];
  /** Statements that run before the user's `main`. */
  readonly initialisers: Fragment[][] = [];
  /** Edits that must wait until all of the source is read. */
  readonly finishers: (() => void)[] = [];
  /** Declarations to put before the global declaration or function being read. */
  readonly hoisted: string[] = [];
  /** What the function being read returns. */
  returnType: GlslType | undefined;
  hasMain = false;
  private readonly scopes = [new Map<string, Variable | StructType>()];
  private generatedNames = 0;

  constructor(
    readonly source: Preprocessed,
    readonly stage: Stage,
    readonly target: Target,
    readonly previous: Unit | undefined,
  ) {
    this.editor = new TokenEditor(source.tokens);
  }

  get isGlobalScope(): boolean {
    return this.scopes.length === 1;
  }

  scoped(rule: () => void): void {
    this.scopes.push(new Map());
    rule();
    this.scopes.pop();
  }

  declare(name: string, meaning: Variable | StructType): void {
    this.scopes[this.scopes.length - 1].set(name, meaning);
  }

  lookUp(name: string): Variable | StructType | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  isGlobalStruct(type: GlslType): type is StructType {
    return type.kind === 'struct' && [...this.scopes[0].values()].includes(type);
  }

  /** The type that a name stands for here. The user's own names win over those of a later GLSL. */
  typeNamed(name: string): GlslType | undefined {
    const meaning = this.lookUp(name);
    if (meaning) return meaning.kind === 'struct' ? meaning : undefined;
    return this.functions.has(name) ? undefined : builtInType(name);
  }

  generateName(): string {
    return `sfml_${this.stage}${this.generatedNames++}`;
  }
}
