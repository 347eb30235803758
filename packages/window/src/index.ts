export { ContextSettings } from './gl/context-settings.js';
export type * from './gl/gl-handles.js';
export type { Gl } from './gl/gl.js';
export { Style } from './window/style.js';
export { VideoMode } from './window/video-mode.js';
export type { WindowOptions } from './window/window-options.js';
export { Window } from './window/window.js';
