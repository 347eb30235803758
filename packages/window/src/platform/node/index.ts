import type { Video } from '../platform.js';
import { pumpEvents } from './event-pump.js';
import { getSdlContext } from './sdl-context.js';
import { SdlWindow } from './sdl-window.js';

export { clipboard } from './clipboard.js';
export { cursors } from './cursors.js';
export { refreshInput } from './event-pump.js';
export { updateJoysticks } from './joysticks.js';
export { keyboard } from './keyboard.js';
export { mouse } from './mouse.js';
export { screens } from './screens.js';
export { sensors } from './sensors.js';

export const video: Video = {
  getContext: getSdlContext,
  createWindow: (request) => new SdlWindow(request),
  pumpEvents,
};
