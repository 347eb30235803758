import type { Video } from '../platform.js';
import { getSdlContext, WindowFlag } from './sdl-context.js';
import { SdlSurface } from './sdl-surface.js';
import { isHeadless, sdl, sdlError } from './sdl.js';

export { screens } from './screens.js';

export const video: Video = {
  getContext: getSdlContext,
  createWindow(width, height, title, settings) {
    const handle = sdl.CreateWindow(
      title,
      0x2fff0000,
      0x2fff0000,
      width,
      height,
      isHeadless() ? 0 : WindowFlag.OpenGl,
    );
    if (!handle) throw sdlError('Failed to create the window');
    const surface = new SdlSurface(getSdlContext(), handle, settings);
    surface.resize(width, height);
    return {
      surface,
      present: () => surface.present(false),
      close(): void {
        surface.dispose();
        sdl.DestroyWindow(handle);
      },
    };
  },
};
