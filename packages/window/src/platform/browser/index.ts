import type { RefreshInput, Video } from '../platform.js';
import { CanvasWindow } from './canvas-window.js';
import { getWebGlContext } from './webgl-context.js';

export { clipboard } from './clipboard.js';
export { cursors } from './cursors.js';
export { updateJoysticks } from './gamepads.js';
export { keyboard } from './keyboard.js';
export { mouse } from './mouse.js';
export { screens } from './screens.js';
export { sensors } from './sensors.js';

export const refreshInput: RefreshInput = () => {
  // A page is told of input as it happens.
};

export const video: Video = {
  getContext: getWebGlContext,
  createWindow: (request) => new CanvasWindow(request),
  pumpEvents: refreshInput,
};
