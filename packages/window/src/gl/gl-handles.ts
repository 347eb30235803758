/** An opaque GL object: a `WebGLObject` in browsers and its GL name on Node. */
interface GlHandle<Kind> {
  /** Keeps the kinds apart for the compiler. It does not exist at run time. */
  readonly glKind: Kind;
}

/** A buffer object. */
export type GlBuffer = GlHandle<'buffer'>;
/** A framebuffer object. */
export type GlFramebuffer = GlHandle<'framebuffer'>;
/** A program object. */
export type GlProgram = GlHandle<'program'>;
/** A renderbuffer object. */
export type GlRenderbuffer = GlHandle<'renderbuffer'>;
/** A shader object. */
export type GlShader = GlHandle<'shader'>;
/** A texture object. */
export type GlTexture = GlHandle<'texture'>;
/** Where a uniform is in its program. Never falsy. */
export type GlUniformLocation = GlHandle<'uniform location'>;
/** A vertex array object. */
export type GlVertexArray = GlHandle<'vertex array'>;

/** A uniform or attribute that a linked program uses. */
export interface GlActiveInfo {
  /** An array's name ends in `[0]`. */
  readonly name: string;
  /** How many elements it has; 1 unless it is an array. */
  readonly size: number;
  /** Such as `gl.FLOAT_VEC4`. */
  readonly type: number;
}
