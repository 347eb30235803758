import { Vector2 } from '@sfml-ts/system';
import { Texture } from '../../texture/texture.js';

interface Shelf {
  readonly top: number;
  readonly height: number;
  used: number;
}

const firstSide = 128;
/** Every WebGL 2 device allows this much, so GL need not be asked. */
const certainSide = 2048;
const maxSide = 8192;
/** Quads reach one pixel past a glyph, and multisampling reads a little past a quad. */
const padding = 2;

/**
 * The pictures of glyphs, packed on shelves. A glyph never moves, so vertices stay valid when the atlas grows.
 * The texture is made when first asked for: measuring text needs no GL.
 */
export class GlyphAtlas {
  private width = firstSide;
  private height = firstSide;
  private coverage = new Uint8Array(firstSide * firstSide);
  private texture: Texture | undefined;
  // The first shelf holds the white square that underlines are drawn with.
  private readonly shelves: Shelf[] = [{ top: 0, height: 3, used: 3 }];

  constructor(private isSmooth: boolean) {
    this.paste(Uint8Array.of(255, 255, 255, 255), 0, 0, 2);
  }

  /** Stores a picture and gives its top left corner, or `undefined` if there is no room. */
  add(picture: Uint8Array, width: number, height: number): Vector2 | undefined {
    const shelf = this.findShelf(width + 2 * padding, height + 2 * padding);
    if (!shelf) return undefined;
    const left = shelf.used + padding;
    const top = shelf.top + padding;
    shelf.used += width + 2 * padding;

    this.paste(picture, left, top, width);
    this.texture?.update(whiten(picture), width, height, left, top);
    return new Vector2(left, top);
  }

  getTexture(): Texture {
    return (this.texture ??= this.makeTexture());
  }

  setSmooth(isSmooth: boolean): void {
    this.isSmooth = isSmooth;
    this.texture?.setSmooth(isSmooth);
  }

  dispose(): void {
    this.texture?.dispose();
    this.texture = undefined;
    // Texts may hold on to a retired page for long.
    this.coverage = new Uint8Array(0);
  }

  private findShelf(width: number, height: number): Shelf | undefined {
    const suits = (shelf: Shelf): boolean => height <= shelf.height && height >= shelf.height * 0.7;
    const last = this.shelves[this.shelves.length - 1];
    const fresh = { top: last.top + last.height, height: height + (height >> 3), used: 0 };

    let { width: atlasWidth, height: atlasHeight } = this;
    for (;;) {
      const shelf = this.shelves.find((one) => suits(one) && one.used + width <= atlasWidth);
      if (shelf || (width <= atlasWidth && fresh.top + fresh.height <= atlasHeight)) {
        if (!shelf) this.shelves.push(fresh);
        this.resize(atlasWidth, atlasHeight);
        return shelf ?? fresh;
      }
      if (atlasWidth <= atlasHeight) atlasWidth *= 2;
      else atlasHeight *= 2;
      if (atlasWidth > certainSide && atlasWidth > Math.min(maxSide, Texture.getMaximumSize()))
        return undefined;
    }
  }

  private resize(width: number, height: number): void {
    if (width === this.width && height === this.height) return;
    const { coverage: old, width: oldWidth } = this;
    this.width = width;
    this.height = height;
    this.coverage = new Uint8Array(width * height);
    this.paste(old, 0, 0, oldWidth);
    if (!this.texture) return;

    // Swapping keeps valid the Texture that `Font.getTexture` gave out.
    const other = this.makeTexture();
    this.texture.swap(other);
    other.dispose();
  }

  private paste(picture: Uint8Array, left: number, top: number, width: number): void {
    for (let row = 0; row * width < picture.length; row++) {
      this.coverage.set(picture.subarray(row * width, (row + 1) * width), (top + row) * this.width + left);
    }
  }

  private makeTexture(): Texture {
    const texture = new Texture(this.width, this.height);
    texture.setSmooth(this.isSmooth);
    texture.update(whiten(this.coverage));
    return texture;
  }
}

/** White RGBA pixels with the coverage as their alpha. */
function whiten(coverage: Uint8Array): Uint8Array {
  const pixels = new Uint8Array(coverage.length * 4).fill(255);
  for (let index = 0; index < coverage.length; index++) pixels[index * 4 + 3] = coverage[index];
  return pixels;
}
