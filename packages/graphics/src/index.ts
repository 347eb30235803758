export {
  BlendAdd,
  BlendAlpha,
  BlendMax,
  BlendMin,
  BlendMode,
  BlendMultiply,
  BlendNone,
} from './drawing/blend-mode.js';
export { CoordinateType } from './drawing/coordinate-type.js';
export { Drawable } from './drawing/drawable.js';
export { PrimitiveType } from './drawing/primitive-type.js';
export { RenderStates, type RenderStatesFields, type RenderStatesLike } from './drawing/render-states.js';
export { StencilComparison, StencilMode, StencilUpdateOperation } from './drawing/stencil-mode.js';
export { VertexArray } from './drawing/vertex-array.js';
export { VertexBuffer } from './drawing/vertex-buffer.js';
export { Vertex, type VertexLike } from './drawing/vertex.js';
export * from './image/index.js';
export { Color } from './math/color.js';
export { Rect, type RectLike } from './math/rect.js';
export { Transform } from './math/transform.js';
export { Transformable } from './math/transformable.js';
export { View } from './math/view.js';
export * from './shader/index.js';
export { CircleShape } from './shapes/circle-shape.js';
export { ConvexShape } from './shapes/convex-shape.js';
export { RectangleShape } from './shapes/rectangle-shape.js';
export { Shape } from './shapes/shape.js';
export { Sprite } from './shapes/sprite.js';
export { RenderTarget, type RenderStatistics } from './target/render-target.js';
export { RenderTexture } from './target/render-texture.js';
export { RenderWindow } from './target/render-window.js';
export * from './text/index.js';
export { Texture, type TextureOptions } from './texture/texture.js';
