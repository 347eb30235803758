import { IDENTITY, Transform } from '../math/transform.js';
import type { Shader } from '../shader/index.js';
import { Texture } from '../texture/texture.js';
import { BlendAlpha, BlendMode } from './blend-mode.js';
import { CoordinateType } from './coordinate-type.js';
import { NO_STENCIL, StencilMode } from './stencil-mode.js';

/** Any of the fields of {@link RenderStates}; those left out take their defaults. */
export type RenderStatesFields = Partial<
  Pick<RenderStates, 'blendMode' | 'stencilMode' | 'transform' | 'coordinateType' | 'texture' | 'shader'>
>;

/** What a draw takes as its states: all of them, some of them by name, or a single one as it is. */
export type RenderStatesLike = RenderStatesFields | BlendMode | StencilMode | Transform | Texture | Shader;

/**
 * Everything about a draw except its vertices.
 *
 * @example
 * ```ts
 * const states = new RenderStates(BlendAdd);
 * states.transform.translate(100, 0);
 * window.draw(sparks, states);
 * window.draw(tiles, { texture: tileset }); // or just name what you need
 * ```
 */
export class RenderStates {
  /** How pixels mix with the target's. */
  blendMode: BlendMode = BlendAlpha;
  /** How the stencil buffer masks the draw, and is changed by it. */
  stencilMode: StencilMode = NO_STENCIL;
  /** The unit of the vertices' texture coordinates. */
  coordinateType: CoordinateType = CoordinateType.Pixels;
  /** The picture that the vertices' texture coordinates refer to. */
  texture: Texture | null | undefined = undefined;
  /** The shader that replaces the built-in one. */
  shader: Shader | null | undefined = undefined;
  private readonly ownTransform: Transform = new Transform();

  /** The defaults, except for what is given. */
  constructor(states?: RenderStatesLike);
  /** SFML 2's four states. */
  constructor(blendMode: BlendMode, transform: Transform, texture?: Texture | null, shader?: Shader | null);
  /** SFML 3's six states. */
  constructor(
    blendMode: BlendMode,
    stencilMode: StencilMode,
    transform: Transform,
    coordinateType: CoordinateType,
    texture?: Texture | null,
    shader?: Shader | null,
  );
  constructor(...states: (RenderStatesLike | CoordinateType | null | undefined)[]) {
    for (const state of states) {
      if (typeof state === 'number') this.coordinateType = state;
      else if (state) this.merge(state);
    }
  }

  /** The default states. Each read gives new ones, so they are safe to modify. */
  static get Default(): RenderStates {
    return new RenderStates();
  }

  /** What places the vertices in the world. Modify it in place, or assign one to have it copied. */
  get transform(): Transform {
    return this.ownTransform;
  }

  set transform(transform: Transform) {
    this.ownTransform.assign(transform);
  }

  /** An independent copy, which refers to the same texture and shader. */
  clone(): RenderStates {
    return new RenderStates(this);
  }

  /** Becomes what the constructor would make of `states`, without allocating. @internal */
  reset(states?: RenderStatesLike | null): this {
    this.blendMode = BlendAlpha;
    this.stencilMode = NO_STENCIL;
    this.coordinateType = CoordinateType.Pixels;
    this.texture = this.shader = undefined;
    this.ownTransform.assign(IDENTITY);
    if (states) this.merge(states);
    return this;
  }

  private merge(state: RenderStatesLike): void {
    if (state instanceof BlendMode) this.blendMode = state;
    else if (state instanceof Texture) this.texture = state;
    else if (state instanceof Transform) this.transform = state;
    else if (state instanceof StencilMode) this.stencilMode = state;
    // Told by its shape, so that a program without shaders does not bundle the class.
    else if ('setUniform' in state) this.shader = state;
    else {
      this.blendMode = state.blendMode ?? BlendAlpha;
      this.stencilMode = state.stencilMode ?? NO_STENCIL;
      this.coordinateType = state.coordinateType ?? CoordinateType.Pixels;
      this.texture = state.texture;
      this.shader = state.shader;
      this.transform = state.transform ?? IDENTITY;
    }
  }
}
