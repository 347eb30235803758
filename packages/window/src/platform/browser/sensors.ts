import { err, Vector3 } from '@sfml-ts/system';
import { SensorType } from '../../input/sensor-type.js';
import type { Sensors } from '../platform.js';
import { onGesture } from './listen.js';

type Reading = number | null | undefined;

const readings = new Map<SensorType, Vector3>();
const enabled = new Set<SensorType>();
let listening: AbortController | undefined;

/** Keeps a reading, unless it is the nulls that stand for a missing sensor. */
function note(sensor: SensorType, scale: number, x: Reading, y: Reading, z: Reading): void {
  if (typeof x === 'number') readings.set(sensor, new Vector3(x * scale, (y ?? 0) * scale, (z ?? 0) * scale));
}

function onMotion({
  acceleration: own,
  accelerationIncludingGravity: all,
  rotationRate: rate,
}: DeviceMotionEvent): void {
  note(SensorType.Accelerometer, 1, all?.x, all?.y, all?.z);
  note(SensorType.UserAcceleration, 1, own?.x, own?.y, own?.z);
  note(SensorType.Gyroscope, Math.PI / 180, rate?.alpha, rate?.beta, rate?.gamma);
  const [total, user] = [readings.get(SensorType.Accelerometer), readings.get(SensorType.UserAcceleration)];
  if (total && user) readings.set(SensorType.Gravity, total.subtract(user));
}

function onOrientation({ alpha, beta, gamma }: DeviceOrientationEvent): void {
  note(SensorType.Orientation, Math.PI / 180, beta, gamma, alpha);
}

function startListening(): AbortController {
  const controller = new AbortController();
  const { signal } = controller;
  addEventListener('devicemotion', onMotion, { signal });
  addEventListener('deviceorientation', onOrientation, { signal });

  // iOS asks the user, and only during a gesture.
  const motion = DeviceMotionEvent as { requestPermission?(): Promise<string> };
  let isAnswered = false;
  onGesture(window, signal, async () => {
    if (isAnswered) return;
    const answer = await motion.requestPermission?.().catch(() => undefined);
    isAnswered = answer !== undefined;
    if (answer === 'denied') err('The user refused access to the motion sensors.');
  });
  return controller;
}

export const sensors: Sensors = {
  // A page cannot ask which sensors there are. Desktop browsers have the events, but nothing behind them.
  isAvailable: (sensor) =>
    sensor !== SensorType.Magnetometer && 'DeviceMotionEvent' in globalThis && navigator.maxTouchPoints > 0,

  setEnabled(sensor, on) {
    if (on) enabled.add(sensor);
    else enabled.delete(sensor);
    if (enabled.size > 0) {
      listening ??= startListening();
      return;
    }
    listening?.abort();
    listening = undefined;
    readings.clear();
  },

  read: (sensor) => readings.get(sensor),
};
