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
  /** What pending draws sample. A texture may get other storage before they go out, as by `swap`. */
  private readonly storages: (TextureStorage | undefined)[] = [];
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

  /** The element must have its unit, and no draw with the program may be pending. */
  set(sampler: Uniform, index: number, texture: Texture | undefined): void {
    const unit = this.units.get(sampler)?.[index];
    if (unit === undefined) return;
    this.textures[unit - 1] = texture;
    this.storages[unit - 1] = undefined;
  }

  /** To be called before each draw. A disposed texture throws now, rather than later with the batch. */
  prepare(drawnInto: TextureStorage | undefined): void {
    for (let index = 0; index < this.textures.length; index++) {
      const live = this.textures[index]?.liveStorage();
      // GL cannot sample the texture that it draws into.
      const storage = live && live === drawnInto ? live.snapshot() : live;
      if (storage === this.storages[index]) continue;
      getRenderer().flush();
      this.storages[index] = storage;
    }
  }

  /** Binds what `prepare` found, and leaves unit 0 active. */
  bind(gl: Gl): void {
    for (let index = 0; index < this.textures.length; index++) {
      if (!this.textures[index]) continue;
      gl.activeTexture(gl.TEXTURE0 + index + 1);
      gl.bindTexture(gl.TEXTURE_2D, this.storages[index]?.handle() ?? null);
    }
    gl.activeTexture(gl.TEXTURE0);
  }
}
