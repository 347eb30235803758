import type { ClipboardImpl } from '../platform.js';
import { pumpEvents } from './event-pump.js';
import { loadKoffi } from './ffi.js';
import { isHeadless, sdl, startVideo } from './sdl.js';

let server: NodeJS.Timeout | undefined;

export const clipboard: ClipboardImpl = {
  async read() {
    startVideo();
    pumpEvents();
    const text = sdl.GetClipboardText();
    try {
      return text ? loadKoffi().decode.string(text) : '';
    } finally {
      sdl.free(text);
    }
  },

  async write(text) {
    startVideo();
    if (sdl.SetClipboardText(text) !== 0) throw new Error(sdl.GetError());
    if (isHeadless()) return;
    pumpEvents();
    // On X11 and Wayland the text stays with us, and others get it only while we answer events.
    server ??= setInterval(pumpEvents, 50).unref();
  },
};
