import { usCharacter } from '../../input/key-mapping.js';
import type { Scan } from '../../input/scan.js';
import type { KeyboardImpl } from '../platform.js';
import { refreshInput } from './event-pump.js';
import { characterOf, toSdlScancode } from './scancodes.js';
import { isHeadless, sdl, startVideo } from './sdl.js';

export const keyboard: KeyboardImpl = {
  characterAt(scan: Scan) {
    if (isHeadless()) return usCharacter(scan);
    refreshInput();
    return characterOf(sdl.GetKeyFromScancode(toSdlScancode(scan)));
  },

  setVirtualKeyboardVisible(visible) {
    startVideo();
    // Elsewhere, stopping would also end the text that a real keyboard types.
    if (sdl.HasScreenKeyboardSupport()) (visible ? sdl.StartTextInput : sdl.StopTextInput)();
  },
};
