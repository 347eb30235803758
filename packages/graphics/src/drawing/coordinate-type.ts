/** The unit of texture coordinates. */
export enum CoordinateType {
  /** From 0 to 1 across the texture. */
  Normalized,
  /** From 0 to the texture's size. */
  Pixels,
}
