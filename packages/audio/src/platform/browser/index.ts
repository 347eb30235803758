import type { Platform } from '../platform.js';
import { findDefaultDevice, listDevices } from './devices.js';
import { canCapture, openCapture } from './web-capture.js';
import { WebOutput } from './web-output.js';

export const platform: Platform = {
  openOutput: (listener, device, latency) => new WebOutput(listener, device, latency),
  listDevices: async (kind) => (await listDevices(kind)).map(({ name }) => name),
  findDefaultDevice,
  canCapture,
  openCapture,
  checkWritable: async () => {},
  beforeExit: () => () => {},
  repeat(tick, interval) {
    const timer = setInterval(tick, interval);
    return { setKeepAlive(): void {}, cancel: () => clearInterval(timer) };
  },
};
