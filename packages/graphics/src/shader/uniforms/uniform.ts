import type { Gl, GlProgram, GlUniformLocation } from '@sfml-ts/window/internal';
import { numeric, type NumericType, type OpaqueType } from '../translator/types.js';
import type { Components } from './uniform-value.js';

const STORAGE = { float: Float32Array, int: Int32Array, bool: Int32Array, uint: Uint32Array };
const SUFFIXES = { float: 'f', int: 'i', bool: 'i', uint: 'ui' };

/** The value of one uniform, or of one array of them. It is kept here so that it outlives a lost context. */
export class Uniform {
  /** What one element is to GL. A sampler is the number of its texture unit. */
  readonly layout: NumericType;
  readonly width: number;
  readonly values: Components;
  /** New values are written here first, so that a wrong or unchanged one costs nothing. */
  readonly staged: Components;
  /** Whether GL has yet to hear of `values`. */
  isDirty: boolean = true;
  private readonly setter: string;
  private location: GlUniformLocation | null | undefined;

  constructor(
    private readonly glName: string,
    readonly type: NumericType | OpaqueType,
    readonly length: number,
  ) {
    this.layout = type.kind === 'numeric' ? type : numeric('int');
    const { base, rows, columns, name } = this.layout;
    this.width = rows * columns;
    this.values = new STORAGE[base](this.width * length);
    this.staged = new STORAGE[base](this.width * length);
    this.setter =
      columns > 1 ? `uniformMatrix${name.slice('mat'.length)}fv` : `uniform${rows}${SUFFIXES[base]}v`;
  }

  /** Whether committing these staged elements would change anything. */
  differs(first: number, count: number): boolean {
    for (let index = first * this.width; index < (first + count) * this.width; index++) {
      if (!Object.is(this.staged[index], this.values[index])) return true;
    }
    return false;
  }

  commit(first: number, count: number): void {
    for (let index = first * this.width; index < (first + count) * this.width; index++) {
      this.values[index] = this.staged[index];
    }
    this.isDirty = true;
  }

  /** Sets the first element of a uniform that the library itself feeds. */
  feed(components: ArrayLike<number>): void {
    this.staged.set(components);
    if (this.differs(0, 1)) this.commit(0, 1);
  }

  /** To be called when the program has been linked anew. */
  invalidate(): void {
    this.location = undefined;
    this.isDirty = true;
  }

  /** The program must be current. */
  upload(gl: Gl, program: GlProgram): void {
    this.isDirty = false;
    if (this.location === undefined) this.location = gl.getUniformLocation(program, this.glName);
    // The driver drops a uniform that affects nothing.
    if (this.location === null) return;
    const values = this.values as Float32Array;
    if (this.layout.columns > 1) gl[this.setter as 'uniformMatrix4fv'](this.location, false, values);
    else gl[this.setter as 'uniform1fv'](this.location, values);
  }
}
