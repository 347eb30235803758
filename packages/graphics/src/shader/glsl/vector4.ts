import type { Color } from '../../math/color.js';

/**
 * GLSL's `vec4`.
 *
 * @example
 * ```ts
 * shader.setUniform('area', new Glsl.Vec4(0, 0, 0.5, 0.5));
 * new Glsl.Vec4(Color.Yellow); // (1, 1, 0, 1)
 * ```
 */
export class Vec4 {
  /** The first component. */
  readonly x: number;
  /** The second component. */
  readonly y: number;
  /** The third component. */
  readonly z: number;
  /** The fourth component. */
  readonly w: number;

  /** Components that are left out are 0. */
  constructor(x?: number, y?: number, z?: number, w?: number);
  /** A colour's channels, from 0 to 1. */
  constructor(color: Color);
  constructor(x: number | Color = 0, y: number = 0, z: number = 0, w: number = 0) {
    const isColor = typeof x === 'object';
    this.x = isColor ? x.r / 255 : x;
    this.y = isColor ? x.g / 255 : y;
    this.z = isColor ? x.b / 255 : z;
    this.w = isColor ? x.a / 255 : w;
  }
}

/**
 * GLSL's `ivec4`.
 *
 * @example
 * ```ts
 * shader.setUniform('tile', new Glsl.Ivec4(0, 0, 16, 16));
 * new Glsl.Ivec4(Color.Yellow); // (255, 255, 0, 255)
 * ```
 */
export class Ivec4 {
  /** The first component. */
  readonly x: number;
  /** The second component. */
  readonly y: number;
  /** The third component. */
  readonly z: number;
  /** The fourth component. */
  readonly w: number;

  /** Fractions are dropped, and components that are left out are 0. */
  constructor(x?: number, y?: number, z?: number, w?: number);
  /** A colour's channels, from 0 to 255. */
  constructor(color: Color);
  constructor(x: number | Color = 0, y: number = 0, z: number = 0, w: number = 0) {
    const isColor = typeof x === 'object';
    this.x = isColor ? x.r : x | 0;
    this.y = isColor ? x.g : y | 0;
    this.z = isColor ? x.b : z | 0;
    this.w = isColor ? x.a : w | 0;
  }
}
