import type { Gl } from '@sfml-ts/window/internal';
import { getRenderer } from '../../renderer/renderer.js';
import type { TextureStorage } from '../../texture/texture-storage.js';
import type { Texture } from '../../texture/texture.js';
import type { Uniform } from './uniform.js';

/** The least that WebGL2 promises; it stands in while the context is lost. */
const GUARANTEED_UNITS = 32;

/** The textures of one program. Unit 0 is the draw's; each sampler that gets a texture keeps a unit after it. */
export class TextureUnits {
  /** By unit, less one. */
  private readonly textures: (Texture | undefined)[] = [];
  /** Copies that stand in for the texture being drawn into, which GL cannot sample. */
  private readonly snapshots: (TextureStorage | undefined)[] = [];
  private readonly units = new Map<Uniform, number[]>();

  /** The unit of one element of a sampler, or undefined if it needs one and none is left. */
  unitFor(gl: Gl, sampler: Uniform, index: number): number | undefined {
    let units = this.units.get(sampler);
    if (!units) this.units.set(sampler, (units = []));
    if (units[index] === undefined) {
      const limit =
        (gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS) as number | null) ?? GUARANTEED_UNITS;
      if (this.textures.length + 1 >= limit) return undefined;
      units[index] = this.textures.push(undefined);
    }
    return units[index];
  }

  get(sampler: Uniform, index: number): Texture | undefined {
    const unit = this.units.get(sampler)?.[index];
    return unit === undefined ? undefined : this.textures[unit - 1];
  }

  /** The element must have its unit. */
  set(sampler: Uniform, index: number, texture: Texture | undefined): void {
    const unit = this.units.get(sampler)?.[index];
    if (unit !== undefined) this.textures[unit - 1] = texture;
  }

  /** To be called before each draw. A disposed texture throws now, rather than later with the batch. */
  prepare(drawnInto: TextureStorage | undefined): void {
    for (let index = 0; index < this.textures.length; index++) {
      const storage = this.textures[index]?.liveStorage();
      const snapshot = storage && storage === drawnInto ? storage.snapshot() : undefined;
      if (snapshot === this.snapshots[index]) continue;
      getRenderer().flush();
      this.snapshots[index] = snapshot;
    }
  }

  /** Binds them all, and leaves unit 0 active. */
  bind(gl: Gl): void {
    for (let index = 0; index < this.textures.length; index++) {
      const texture = this.textures[index];
      if (!texture) continue;
      const storage = this.snapshots[index] ?? texture.liveStorage();
      gl.activeTexture(gl.TEXTURE0 + index + 1);
      gl.bindTexture(gl.TEXTURE_2D, storage?.handle() ?? null);
    }
    gl.activeTexture(gl.TEXTURE0);
  }
}
