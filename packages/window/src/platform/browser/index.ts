import type { Video } from '../platform.js';
import { CanvasSurface } from './canvas-surface.js';
import { getWebGlContext } from './webgl-context.js';

export { screens } from './screens.js';

export const video: Video = {
  getContext: getWebGlContext,
  createWindow(width, height, _title, settings) {
    const surface = new CanvasSurface(getWebGlContext(), settings);
    surface.resize(width, height);
    document.body.append(surface.canvas);
    return {
      surface,
      present: () => surface.present(),
      close(): void {
        surface.dispose();
        surface.canvas.remove();
      },
    };
  },
};
