import {
  Color,
  PrimitiveType,
  VertexArray,
  type Drawable,
  type RenderStates,
  type RenderTarget,
  type Texture,
} from '@sfml-ts/graphics';
import { createTileset, scatter, Tile, TILE_SIZE } from './tileset.js';

const TILES_ACROSS = 96;
export const WORLD_SIZE = TILES_ACROSS * TILE_SIZE;
/** The height at which each tile gives way to the next. */
const SHORELINES = [0.28, 0.38, 0.43, 0.56, 0.68, 0.79];

/** Rolling hills, with a top about every unit. */
function hills(x: number, y: number): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const ease = (from: number, to: number, share: number): number =>
    from + (to - from) * share * share * (3 - 2 * share);
  const along = (row: number): number => ease(scatter(left, row), scatter(left + 1, row), x - left);
  return ease(along(top), along(top + 1), y - top);
}

function tileAt(x: number, y: number): Tile {
  const fromCentre = Math.hypot(x / TILES_ACROSS - 0.5, y / TILES_ACROSS - 0.5);
  const height = 0.6 * hills(x / 13, y / 13) + 0.3 * hills(x / 5, y / 5) + 0.22 - 1.9 * fromCentre ** 2;
  return SHORELINES.filter((line) => height > line).length;
}

/** An island as one vertex array, and so one draw call. */
export class TileMap implements Drawable {
  private readonly tileset: Texture = createTileset();
  private readonly vertices: VertexArray = new VertexArray(PrimitiveType.Quads, TILES_ACROSS ** 2 * 4);

  constructor() {
    for (let index = 0; index < TILES_ACROSS ** 2; index++) {
      const [x, y] = [index % TILES_ACROSS, Math.floor(index / TILES_ACROSS)];
      const tile = tileAt(x, y);
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ].forEach(([right, down], corner) => {
        const [u, v] = [(tile + right) * TILE_SIZE, down * TILE_SIZE];
        this.vertices.setVertex(
          index * 4 + corner,
          (x + right) * TILE_SIZE,
          (y + down) * TILE_SIZE,
          Color.White,
          u,
          v,
        );
      });
    }
  }

  draw(target: RenderTarget, states: RenderStates): void {
    states.texture = this.tileset;
    target.draw(this.vertices, states);
  }
}
