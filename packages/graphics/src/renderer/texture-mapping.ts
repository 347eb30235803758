import { CoordinateType } from '../drawing/coordinate-type.js';
import type { TextureStorage } from '../texture/texture-storage.js';

/** From a vertex's texture coordinates to GL's: scale x, scale y, offset x, offset y. */
export type TextureMapping = Float32Array;

/** The mapping that changes nothing. */
export const UNMAPPED: TextureMapping = new Float32Array([1, 1, 0, 0]);
const FLIPPED: TextureMapping = new Float32Array([1, -1, 0, 1]);

/** The mapping for a texture whose coordinates are given in a certain unit. */
export function mappingOf(texture: TextureStorage | undefined, unit: CoordinateType): TextureMapping {
  if (!texture) return UNMAPPED;
  if (unit === CoordinateType.Pixels) return texture.pixelMapping;
  return texture.isFlipped ? FLIPPED : UNMAPPED;
}
