import { SfmlError } from '@sfml-ts/system';
import { describeValue } from '@sfml-ts/system/internal';
import { Transform } from '../../math/transform.js';

/** Writes a transform as a `mat3` or a `mat4`, column by column. */
export function writeTransform(transform: Transform, size: number, out: Float32Array, offset: number): void {
  const last = size - 1;
  out.fill(0, offset, offset + size * size);
  if (size === 4) out[offset + 10] = 1;
  out[offset] = transform.a00;
  out[offset + 1] = transform.a10;
  out[offset + last] = transform.a20;
  out[offset + size] = transform.a01;
  out[offset + size + 1] = transform.a11;
  out[offset + size + last] = transform.a21;
  out[offset + last * size] = transform.a02;
  out[offset + last * size + 1] = transform.a12;
  out[offset + last * size + last] = transform.a22;
}

function elementsOf(source: Transform | ArrayLike<number>, size: number): Float32Array {
  const array = new Float32Array(size * size);
  if (source instanceof Transform) writeTransform(source, size, array, 0);
  else if (source?.length === array.length) array.set(source);
  else {
    const given = source?.length ?? describeValue(source);
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `A Mat${size} takes a Transform or ${array.length} numbers, not ${given}.`,
    );
  }
  return array;
}

/**
 * GLSL's `mat3`.
 *
 * @example
 * ```ts
 * shader.setUniform('placement', new Glsl.Mat3(sprite.getTransform()));
 * ```
 */
export class Mat3 {
  /** The nine elements, column by column. */
  readonly array: Float32Array;

  /** Copies a transform, or nine numbers that go column by column. */
  constructor(source: Transform | ArrayLike<number>) {
    this.array = elementsOf(source, 3);
  }
}

/**
 * GLSL's `mat4`.
 *
 * @example
 * ```ts
 * shader.setUniform('projection', new Glsl.Mat4(view.getTransform()));
 * ```
 */
export class Mat4 {
  /** The sixteen elements, column by column. */
  readonly array: Float32Array;

  /** Copies a transform, or sixteen numbers that go column by column. */
  constructor(source: Transform | ArrayLike<number>) {
    this.array = elementsOf(source, 4);
  }
}
