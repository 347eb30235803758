/**
 * GLSL's `bvec2`.
 *
 * @example
 * ```ts
 * shader.setUniform('mirror', new Glsl.Bvec2(true, false));
 * ```
 */
export class Bvec2 {
  /** Components that are left out are false. */
  constructor(
    /** The first component. */
    readonly x: boolean = false,
    /** The second component. */
    readonly y: boolean = false,
  ) {}
}

/**
 * GLSL's `bvec3`.
 *
 * @example
 * ```ts
 * shader.setUniform('channels', new Glsl.Bvec3(true, false, true));
 * ```
 */
export class Bvec3 {
  /** Components that are left out are false. */
  constructor(
    /** The first component. */
    readonly x: boolean = false,
    /** The second component. */
    readonly y: boolean = false,
    /** The third component. */
    readonly z: boolean = false,
  ) {}
}

/**
 * GLSL's `bvec4`.
 *
 * @example
 * ```ts
 * shader.setUniform('channels', new Glsl.Bvec4(true, true, true, false));
 * ```
 */
export class Bvec4 {
  /** Components that are left out are false. */
  constructor(
    /** The first component. */
    readonly x: boolean = false,
    /** The second component. */
    readonly y: boolean = false,
    /** The third component. */
    readonly z: boolean = false,
    /** The fourth component. */
    readonly w: boolean = false,
  ) {}
}
