/** How a list of vertices is joined up. */
export enum PrimitiveType {
  /** Each vertex is a dot of one pixel. */
  Points,
  /** Each pair of vertices is a line, one pixel thick. */
  Lines,
  /** Each vertex is joined to the one before it. */
  LineStrip,
  /** Each three vertices are a triangle. */
  Triangles,
  /** Each vertex makes a triangle with the two before it. */
  TriangleStrip,
  /** Each vertex makes a triangle with the one before it and the first. */
  TriangleFan,
  /** Each four vertices, in order around the edge, are a quadrilateral. */
  Quads,
}
