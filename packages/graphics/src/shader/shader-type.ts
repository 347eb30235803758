/** The stage that a shader's source is for. */
export enum Type {
  /** Runs for each vertex. */
  Vertex,
  /** Runs for each primitive, and may emit others. Not in browsers. */
  Geometry,
  /** Runs for each pixel. */
  Fragment,
}
