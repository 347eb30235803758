import { SfmlError, Vector2, type Vector2Like } from '@sfml-ts/system';
import { describeValue } from '@sfml-ts/system/internal';
import type { Surface } from '@sfml-ts/window/internal';
import type { Drawable } from '../drawing/drawable.js';
import { PrimitiveType } from '../drawing/primitive-type.js';
import { RenderStates, type RenderStatesLike } from '../drawing/render-states.js';
import type { VertexBuffer } from '../drawing/vertex-buffer.js';
import { VertexData } from '../drawing/vertex-data.js';
import type { VertexLike } from '../drawing/vertex.js';
import type { Color } from '../math/color.js';
import { f32 } from '../math/float32.js';
import { Rect } from '../math/rect.js';
import type { Transform } from '../math/transform.js';
import { View } from '../math/view.js';
import { toPixels } from '../renderer/gl-state.js';
import { getRenderer } from '../renderer/renderer.js';
import { popGlStates, pushGlStates, resetGlStates } from '../renderer/raw-gl.js';
import type { TextureStorage } from '../texture/texture-storage.js';
import type { RenderStatistics, RenderTarget } from './render-target.js';

/** An argument of `draw` after the first. */
export type DrawArgument = RenderStatesLike | number | null | undefined;

/** One set of states for each level of drawables that draw other drawables. */
const statesByDepth: RenderStates[] = [];
let depth = 0;
const staging = new VertexData();

/** What windows and render textures do alike. A window cannot inherit it, since it extends Window. */
export class TargetCore {
  readonly view: View = new View();
  readonly defaultView: View = new View();
  readonly projection: Transform = this.view.getTransform();
  /** The texture that draws go straight into, if any. */
  drawnTexture: TextureStorage | undefined = undefined;
  private drawCalls: number = 0;
  private vertices: number = 0;
  private lastDrawCalls: number = 0;
  private lastVertices: number = 0;

  /** `findSurface` gives undefined while there is nothing to draw on. */
  constructor(
    private readonly owner: RenderTarget,
    readonly findSurface: () => Surface | undefined,
  ) {}

  /** Starts afresh on a new surface. */
  initialize(): void {
    const { x, y } = this.owner.getSize();
    this.defaultView.reset(new Rect(0, 0, x, y));
    this.setView(this.defaultView);
  }

  setView(view: View): void {
    if (view.equals(this.view)) return;
    if (this.findSurface()) getRenderer().flushIfUsing(this);
    this.view.assign(view).getTransform(this.projection);
  }

  clear(color: Color | undefined, stencilValue: number | undefined): void {
    const surface = this.findSurface();
    if (!surface) return;
    const renderer = getRenderer();
    const { gl } = renderer;
    renderer.flush();
    renderer.state.prepareClear(surface, this.view);
    if (color) gl.clearColor(color.r / 255, color.g / 255, color.b / 255, color.a / 255);
    if (stencilValue !== undefined) {
      gl.stencilMask(0xff);
      gl.clearStencil(stencilValue);
    }
    gl.clear((color ? gl.COLOR_BUFFER_BIT : 0) | (stencilValue === undefined ? 0 : gl.STENCIL_BUFFER_BIT));
  }

  /**
   * All forms of `draw`. Keep them in one function: V8 inlines none of over 460 bytes of bytecode, which leaves
   * its budget in the user's loop to setters such as `setPosition`. Those box their numbers unless inlined.
   */
  draw(
    what: Drawable | readonly VertexLike[],
    second: DrawArgument,
    third: DrawArgument,
    fourth: DrawArgument,
  ): void {
    const given = typeof second !== 'number' ? second : typeof third !== 'number' ? third : fourth;
    const states = (statesByDepth[depth] ??= new RenderStates()).reset(given as RenderStatesLike | undefined);
    depth++;
    try {
      if (typeof second !== 'number' && typeof (what as Drawable | undefined)?.draw === 'function') {
        (what as Drawable).draw(this.owner, states);
      } else if (typeof second === 'number' && Array.isArray(what)) {
        const type = typeof third === 'number' ? third : second;
        if (!(type in PrimitiveType))
          throw new SfmlError('INVALID_ARGUMENT', `draw: ${type} is no PrimitiveType`);
        staging.load(what, typeof third === 'number' ? second : what.length);
        const renderer = getRenderer();
        if (renderer.begin(this, states, states.texture, states.coordinateType)) {
          renderer.drawVertices(staging, type, states.transform);
        }
      } else if (
        typeof second === 'number' &&
        typeof third === 'number' &&
        (what as Partial<VertexBuffer> | undefined)?.drawRange
      ) {
        (what as VertexBuffer).drawRange(this.owner, states, second, third);
      } else {
        const forms = 'a drawable, an array of vertices with a PrimitiveType, or a VertexBuffer with a range';
        throw new SfmlError('INVALID_ARGUMENT', `draw takes ${forms}, but got ${describeValue(what)}`);
      }
    } finally {
      depth--;
      // Or these would keep a forgotten texture alive.
      states.texture = states.shader = undefined;
    }
  }

  /** A rectangle of fractions of the target, in logical pixels. */
  toPixelRect({ left, top, width, height }: Rect): Rect {
    const { x, y } = this.owner.getSize();
    return new Rect(toPixels(left, x), toPixels(top, y), toPixels(width, x), toPixels(height, y));
  }

  mapPixelToCoords(point: Vector2Like, view: View = this.view): Vector2 {
    const { left, top, width, height } = this.toPixelRect(view.getViewport());
    const x = f32((2 * (point.x - left)) / width) - 1;
    const y = 1 - f32((2 * (point.y - top)) / height);
    return view.getInverseTransform().transformPoint(x, y);
  }

  mapCoordsToPixel(point: Vector2Like, view: View = this.view): Vector2 {
    const { left, top, width, height } = this.toPixelRect(view.getViewport());
    const { x, y } = view.getTransform().transformPoint(point);
    return new Vector2(
      f32(f32((f32(x + 1) / 2) * width) + left) | 0,
      f32(f32((f32(1 - y) / 2) * height) + top) | 0,
    );
  }

  pushGlStates(): void {
    const surface = this.findSurface();
    if (surface) pushGlStates(surface, this.view);
  }

  popGlStates(): void {
    const surface = this.findSurface();
    if (surface) popGlStates(surface);
  }

  resetGlStates(): void {
    const surface = this.findSurface();
    if (surface) resetGlStates(surface, this.view);
  }

  countDraws(drawCalls: number, vertices: number): void {
    this.drawCalls += drawCalls;
    this.vertices += vertices;
  }

  /** Sends out what is pending, and closes the frame's statistics. */
  endFrame(): void {
    if (!this.findSurface()) return;
    getRenderer().flushIfUsing(this);
    this.lastDrawCalls = this.drawCalls;
    this.lastVertices = this.vertices;
    this.drawCalls = this.vertices = 0;
  }

  getStatistics(): RenderStatistics {
    return { drawCalls: this.lastDrawCalls, vertices: this.lastVertices };
  }
}
