import { Color, Image, Texture } from '@sfml-ts/graphics';

export const TILE_SIZE = 16;

/** The tiles, in the order in which they stand in the tileset. */
export enum Tile {
  Deep,
  Shallow,
  Sand,
  Grass,
  Forest,
  Rock,
  Snow,
}

const GROUND = [0x1f4e8cff, 0x3485c0ff, 0xe8d59cff, 0x6db356ff, 0x589e4aff, 0x8b8a8fff, 0xeef3f8ff].map(
  Color.fromInteger,
);

/** The same number from 0 up to 1 whenever it is asked about the same point. */
export function scatter(x: number, y: number): number {
  const mixed = Math.imul(x, 374_761_393) + Math.imul(y, 668_265_263);
  return (Math.imul(mixed ^ (mixed >>> 13), 1_274_126_177) >>> 0) / 2 ** 32;
}

function colorAt(tile: Tile, x: number, y: number): Color {
  const fromMiddle = Math.abs(x - 7.5);
  if (tile === Tile.Forest && y >= 12 && y < 15 && fromMiddle < 1) return new Color(96, 64, 40);
  if (tile === Tile.Forest && y >= 1 && y < 12 && fromMiddle < y / 2)
    return x < 8 ? new Color(44, 120, 66) : new Color(28, 92, 54);
  if (tile === Tile.Rock && y >= 3 && y < 13 && fromMiddle < (y - 2) * 0.7)
    return x < 8 ? new Color(176, 174, 180) : new Color(104, 102, 112);
  const isRipple = tile <= Tile.Shallow && ((y === 4 && x > 1 && x < 6) || (y === 11 && x > 9 && x < 14));
  const light = isRipple ? 16 : 10 * scatter(x + 16 * tile, y) - 5;
  return new Color(GROUND[tile].r + light, GROUND[tile].g + light, GROUND[tile].b + light);
}

export function createTileset(): Texture {
  const image = new Image(TILE_SIZE * GROUND.length, TILE_SIZE);
  for (let x = 0; x < TILE_SIZE * GROUND.length; x++) {
    for (let y = 0; y < TILE_SIZE; y++)
      image.setPixel(x, y, colorAt(Math.floor(x / TILE_SIZE), x % TILE_SIZE, y));
  }
  return Texture.fromImage(image);
}
