import { Vector3 } from '@sfml-ts/system';
import { SensorType } from '../../input/sensor-type.js';
import type { Sensors } from '../platform.js';
import type { Pointer } from './ffi.js';
import { sdl, startSubsystem, Subsystem } from './sdl.js';

/** SDL_SensorType, for the two that SDL has. Its units are SFML's. */
const sdlTypes: Partial<Record<SensorType, number>> = {
  [SensorType.Accelerometer]: 1,
  [SensorType.Gyroscope]: 2,
};
const SDL_SENSORUPDATE = 0x1200;

const open = new Map<SensorType, Pointer | null>();
const values = new Float32Array(3);
let isStarted: boolean | undefined;

function findDevice(sensor: SensorType): number {
  if (!(isStarted ??= startSubsystem(Subsystem.Sensor))) return -1;
  const types = Array.from({ length: sdl.NumSensors() }, (_, index) => sdl.SensorGetDeviceType(index));
  return types.indexOf(sdlTypes[sensor]);
}

export const sensors: Sensors = {
  isAvailable: (sensor) => findDevice(sensor) >= 0,

  setEnabled(sensor, enabled) {
    sdl.EventState(SDL_SENSORUPDATE, 0);
    if (!enabled) sdl.SensorClose(open.get(sensor));
    open.set(sensor, enabled ? sdl.SensorOpen(findDevice(sensor)) : null);
  },

  read(sensor) {
    sdl.SensorUpdate();
    return sdl.SensorGetData(open.get(sensor), values, 3) === 0
      ? new Vector3(values[0], values[1], values[2])
      : undefined;
  },
};
