import { getSharedContext, type Gl, type GlBuffer, type SharedContext } from '@sfml-ts/window/internal';
import { BlendAlpha, type BlendMode } from '../drawing/blend-mode.js';
import type { CoordinateType } from '../drawing/coordinate-type.js';
import { PrimitiveType } from '../drawing/primitive-type.js';
import type { RenderStates } from '../drawing/render-states.js';
import { NO_STENCIL, type StencilMode } from '../drawing/stencil-mode.js';
import type { VertexData } from '../drawing/vertex-data.js';
import type { Color } from '../math/color.js';
import type { Rect } from '../math/rect.js';
import { IDENTITY, Transform } from '../math/transform.js';
import type { TargetCore } from '../target/target-core.js';
import { TextureStorage } from '../texture/texture-storage.js';
import type { Texture } from '../texture/texture.js';
import { Batch, BATCH_CAPACITY, MAX_BATCHED_VERTICES } from './batch.js';
import { samplersFor, UNITS_PER_DRAW } from './builtin-program.js';
import { GeometryBuffers } from './geometry-buffers.js';
import { contextGeneration } from './gl-object.js';
import { GlState } from './gl-state.js';
import { listModeOf, POINTS, TRIANGLES } from './indices.js';
import { PageSchedule } from './page-schedule.js';
import { ProgramBinder } from './program-binder.js';
import type { CustomProgram } from './program.js';
import { mappingOf, UNMAPPED, type TextureMapping } from './texture-mapping.js';

/** SFML gives a user's shader draws of up to this many vertices already transformed, and larger ones as they are. */
const MAX_PRETRANSFORMED_VERTICES = 4;
const MAX_BATCHED_TEXTURES = 32 * UNITS_PER_DRAW;
/** In pixels: the least step that a rasteriser tells apart. */
const POINT_NUDGE = 1 / 256;

const toClip = new Transform();
const nudged = new Transform();

/**
 * Collects draws into a batch for as long as nobody could tell, and sends it out when they could. A draw is
 * `begin`, then one of the `draw` methods.
 */
export class Renderer {
  readonly context: SharedContext = getSharedContext();
  readonly gl: Gl = this.context.gl;
  readonly state: GlState = new GlState(this.context);
  private readonly batch: Batch = new Batch();
  private readonly buffers: GeometryBuffers = new GeometryBuffers(this.context);
  private readonly programs: ProgramBinder = new ProgramBinder(this.context);
  private schedule: PageSchedule | undefined;
  private white: TextureStorage | undefined;

  // What all draws in the batch have in common.
  private target: TargetCore | undefined;
  private projection: Transform = IDENTITY;
  private blendMode: BlendMode = BlendAlpha;
  private stencilMode: StencilMode = NO_STENCIL;
  private shader: CustomProgram | undefined;
  // The current draw's. With a user's shader, the whole batch shares these too.
  private texture: TextureStorage | undefined;
  private mapping: TextureMapping = UNMAPPED;

  constructor() {
    this.context.beforeForeignGl = (): void => this.yieldState();
    contextGeneration();
    this.context.onRestored(() => {
      this.batch.clear();
      this.yieldState();
    });
  }

  /** Sets the states of the next draw. It gives false if the target has nothing to draw on. */
  begin(
    target: TargetCore,
    states: RenderStates,
    texture: Texture | null | undefined,
    unit: CoordinateType,
  ): boolean {
    const { blendMode, stencilMode } = states;
    const shader = states.shader?.isLoaded ? states.shader : undefined;
    shader?.prepare(target.drawnTexture);
    let storage = texture ? texture.liveStorage() : undefined;
    // GL cannot sample the texture that it draws into.
    if (storage && storage === target.drawnTexture) storage = storage.snapshot();
    // With no texture, a fragment shader samples black in SFML, but the fixed-function stage leaves colours alone.
    if (!storage && shader && !shader.hasFragmentStage) {
      storage = this.white ??= new TextureStorage(1, 1, false, new Uint8Array(4).fill(255));
    }
    const mapping = mappingOf(storage, unit);
    if (
      target !== this.target ||
      shader !== this.shader ||
      (blendMode !== this.blendMode && !blendMode.equals(this.blendMode)) ||
      (stencilMode !== this.stencilMode && !stencilMode.equals(this.stencilMode)) ||
      (shader && (storage !== this.texture || mapping !== this.mapping))
    ) {
      this.flush();
      if (!target.findSurface()) return false;
      this.target = target;
      this.projection = target.projection;
      this.shader = shader;
      this.batch.keepsWinding = shader !== undefined;
      this.blendMode = blendMode;
      this.stencilMode = stencilMode;
    }
    this.texture = storage;
    this.mapping = mapping;
    return true;
  }

  /** Draws a rectangle of the size of `area`, showing that area of the texture. */
  drawQuad(transform: Transform, area: Rect, color: Color): void {
    const texture = this.makeRoom(4, TRIANGLES);
    const { batch, shader } = this;
    const projection = shader ? IDENTITY : this.projection;
    const isUpright = projection.a01 === 0 && projection.a10 === 0;
    batch.addQuad(
      transform,
      isUpright ? projection : IDENTITY,
      area,
      color,
      shader ? UNMAPPED : this.mapping,
      texture,
    );
    if (!isUpright) batch.transformLast(4, projection);
  }

  /**
   * Batched vertices are in clip coordinates, except for a user's shader, which gets world coordinates. They are
   * rounded as in SFML, which projects a few vertices after it has transformed them, and more in one step.
   */
  drawVertices(vertices: VertexData, type: PrimitiveType, transform: Transform): void {
    const { count } = vertices;
    const { batch, shader } = this;
    if (count <= MAX_PRETRANSFORMED_VERTICES) {
      if (count === 0) return;
      const texture = this.makeRoom(count, listModeOf(type));
      batch.addVertices(vertices, type, transform, shader ? UNMAPPED : this.mapping, texture);
      if (!shader) batch.transformLast(count, this.projection);
    } else if (count <= MAX_BATCHED_VERTICES && !shader && transform.isAffine()) {
      const texture = this.makeRoom(count, listModeOf(type));
      batch.addVertices(
        vertices,
        type,
        toClip.assign(this.projection).combine(transform),
        this.mapping,
        texture,
      );
    } else {
      // First, because the vertices may be about to take the batch's buffer.
      this.flush();
      this.drawBuffer(this.buffers.bufferFor(vertices), type, 0, count, transform, vertices);
    }
  }

  /** Draws a range of a buffer at once, transforming it on the GPU. `contents` is what it holds, if known. */
  drawBuffer(
    buffer: GlBuffer,
    type: PrimitiveType,
    first: number,
    count: number,
    transform: Transform,
    contents?: VertexData,
  ): void {
    this.flush();
    const range = contents && this.buffers.countDraw(contents);
    const isList = type === PrimitiveType.Triangles || type === PrimitiveType.Quads;
    // A user's shader may move vertices into view.
    if (range && isList && first === 0 && !this.shader && transform.isAffine()) {
      range.find(count, toClip.assign(this.projection).combine(transform));
      ({ first, count } = range);
      if (count === 0) return;
    }
    const target = this.prepareTarget();
    if (!target) return;
    this.programs.bindTexture(0, this.texture);
    const projection = this.adjustFor(listModeOf(type), this.projection);
    if (this.shader) this.programs.useCustom(this.shader, projection, transform, this.mapping);
    else this.programs.useBuiltin(this.texture ? 1 : 0, projection, transform, this.mapping);
    this.buffers.draw(buffer, type, first, count);
    target.countDraws(1, count);
  }

  /** Sends out the pending batch. */
  flush(): void {
    const { batch } = this;
    if (batch.vertexCount === 0) return;
    try {
      const target = batch.indexCount > 0 && this.prepareTarget();
      if (!target) return;
      const calls = batch.textureCount > UNITS_PER_DRAW ? this.submitPages() : this.submitWhole();
      target.countDraws(calls, batch.vertexCount);
    } finally {
      batch.clear();
    }
  }

  /** To be called before a shader or a target changes. */
  flushIfUsing(resource: CustomProgram | TargetCore): void {
    if (resource === this.shader || resource === this.target) this.flush();
  }

  /** To be called before a texture changes. A user's shader may be sampling any texture. */
  flushIfUsingTexture(texture: TextureStorage): void {
    if (texture.numberInBatch >= 0 || this.shader || texture === this.target?.drawnTexture) this.flush();
  }

  /** Sends out the pending batch, and takes nothing about GL's state or the target for granted afterwards. */
  yieldState(): void {
    this.flush();
    this.state.forget();
    this.target = this.shader = this.texture = undefined;
  }

  /** Makes sure that the batch can take a draw, and gives the number of the draw's texture in it. */
  private makeRoom(vertexCount: number, mode: number): number {
    const { batch, texture } = this;
    const maxTextures = mode === TRIANGLES ? MAX_BATCHED_TEXTURES : UNITS_PER_DRAW;
    if (batch.vertexCount + vertexCount > BATCH_CAPACITY) {
      this.flush();
      // The device draws this much while we prepare the rest.
      this.gl.flush();
    }
    if (mode !== batch.mode || (batch.textureCount === maxTextures && texture && texture.numberInBatch < 0)) {
      this.flush();
      batch.mode = mode;
    }
    return batch.numberOf(texture);
  }

  private prepareTarget(): TargetCore | undefined {
    const { target } = this;
    const surface = target?.findSurface();
    if (!target || !surface || this.context.isLost()) return undefined;
    this.state.prepareDraw(surface, target.view, this.blendMode, this.stencilMode);
    return target;
  }

  /** A point on the border of pixels goes right and up in the legacy GL of SFML, but left and down in ours. */
  private adjustFor(mode: number, projection: Transform): Transform {
    if (mode !== POINTS || this.shader?.hasGeometryStage) return projection;
    nudged.assign(projection);
    nudged.a02 += (2 * POINT_NUDGE) / this.state.viewportWidth;
    nudged.a12 += (2 * POINT_NUDGE) / this.state.viewportHeight;
    return nudged;
  }

  private submitWhole(): number {
    const { batch, gl, programs } = this;
    if (this.shader) {
      programs.bindTexture(0, this.texture);
      programs.useCustom(this.shader, this.adjustFor(batch.mode, this.projection), IDENTITY, this.mapping);
    } else {
      const samplers = samplersFor(batch.textureCount, batch.hasUntextured);
      this.bindPage(0, samplers);
      programs.useBuiltin(samplers, this.adjustFor(batch.mode, IDENTITY), IDENTITY, UNMAPPED);
    }
    this.buffers.bindBatch(batch, batch.indices);
    // Blending would change nothing, and it reads every pixel that it writes.
    const skipsBlending = !this.shader && this.blendMode === BlendAlpha && batch.isOpaque();
    if (skipsBlending) gl.disable(gl.BLEND);
    const isMostlyQuads = 2 * batch.quadVertexCount > batch.vertexCount;
    if (isMostlyQuads && this.context.drawQuads) this.context.drawQuads(batch.indexCount, gl.UNSIGNED_SHORT);
    else gl.drawElements(batch.mode, batch.indexCount, gl.UNSIGNED_SHORT, 0);
    if (skipsBlending) gl.enable(gl.BLEND);
    return 1;
  }

  private submitPages(): number {
    const { batch, gl } = this;
    const schedule = (this.schedule ??= new PageSchedule());
    schedule.plan(batch, this.state.viewportWidth, this.state.viewportHeight);
    this.programs.useBuiltin(UNITS_PER_DRAW, IDENTITY, IDENTITY, UNMAPPED);
    this.buffers.bindBatch(batch, schedule.indices);
    let calls = 0;
    for (let call = 0, start = 0; call < schedule.callCount; start = schedule.callEnds[call++]) {
      if (schedule.callEnds[call] === start) continue;
      this.bindPage(call % schedule.pageCount, UNITS_PER_DRAW);
      gl.drawElements(TRIANGLES, schedule.callEnds[call] - start, gl.UNSIGNED_SHORT, start * 2);
      calls++;
    }
    return calls;
  }

  /** Spare samplers get the first texture: what was left on their units might be the target's own. */
  private bindPage(page: number, samplers: number): void {
    const { textures } = this.batch;
    for (let unit = samplers - 1; unit >= 0; unit--) {
      this.programs.bindTexture(unit, textures[page * UNITS_PER_DRAW + unit] ?? textures[0]);
    }
  }
}

let renderer: Renderer | undefined;

/** The one renderer, made with the GL context on first use. */
export function getRenderer(): Renderer {
  return (renderer ??= new Renderer());
}
