import type { Screens } from '../platform.js';

export const screens: Screens = {
  getDesktopSize: () => ({ x: screen.width, y: screen.height }),
  // A page cannot switch the screen's mode.
  getFullscreenSizes: () => [screens.getDesktopSize()],
};
