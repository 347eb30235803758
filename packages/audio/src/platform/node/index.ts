import type { Platform } from '../platform.js';
import { defaultDeviceName, deviceNames } from './devices.js';
import { beforeExit, checkWritable } from './saving.js';
import { SdlCapture } from './sdl-capture.js';
import { SdlOutput } from './sdl-output.js';

export const platform: Platform = {
  openOutput: (listener, device, latency) => new SdlOutput(listener, device, latency),
  listDevices: async (kind) => deviceNames(kind),
  findDefaultDevice: async (kind) => defaultDeviceName(kind),
  canCapture: () => deviceNames('capture').length > 0,
  openCapture: async (request) => new SdlCapture(request),
  checkWritable,
  beforeExit,
  repeat(tick, interval) {
    const timer = setInterval(tick, interval);
    return {
      setKeepAlive: (keepAlive) => void (keepAlive ? timer.ref() : timer.unref()),
      cancel: () => clearInterval(timer),
    };
  },
};
