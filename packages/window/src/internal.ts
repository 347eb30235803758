// What the other sfml-ts packages share. It is no public API, and may change in any release.
export type * from './gl/gl-handles.js';
export type { Gl } from './gl/gl.js';
export { getSharedContext, type SharedContext } from './gl/shared-context.js';
export { surfaceOf, type Surface } from './gl/surface.js';
