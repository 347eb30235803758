import { err, Vector3 } from '@sfml-ts/system';
import { sensors } from '#platform';
import { openQueues, polledDevices } from '../event/event-queue.js';
import { SensorType } from './sensor-type.js';

/** The enabled sensors, each with the value that was last reported. */
const reported = new Map<SensorType, Vector3>();

function reportChanges(): void {
  for (const [sensor, previous] of reported) {
    const value = sensors.read(sensor);
    if (!value || value.equals(previous)) continue;
    reported.set(sensor, value);
    for (const events of openQueues) events.push({ type: 'SensorChanged', sensor, value });
  }
}

/**
 * The motion sensors of a phone, a tablet or a handheld. All are off at first, to spare the battery.
 *
 * @example
 * if (Sensor.isAvailable(Sensor.Type.Gravity)) Sensor.setEnabled(Sensor.Type.Gravity, true);
 * const tilt = Sensor.getValue(Sensor.Type.Gravity).x;
 */
export class Sensor {
  /** The kinds of sensor. */
  static readonly Type = SensorType;
  /** How many kinds there are. */
  static readonly Count = 6;

  /** Whether the device has a sensor. */
  static isAvailable(sensor: SensorType): boolean {
    return sensor in SensorType && sensors.isAvailable(sensor);
  }

  /** Turns a sensor and its `SensorChanged` events on or off. One that is missing is reported through `err`. */
  static setEnabled(sensor: SensorType, enabled: boolean): void {
    if (enabled === reported.has(sensor)) return;
    if (enabled && !Sensor.isAvailable(sensor)) {
      err(`This device has no ${SensorType[sensor] ?? sensor} sensor. Ask Sensor.isAvailable first.`);
      return;
    }
    sensors.setEnabled(sensor, enabled);
    if (enabled) reported.set(sensor, new Vector3(0, 0, 0));
    else reported.delete(sensor);
    polledDevices.add(reportChanges);
  }

  /** The latest reading; zero while the sensor is off. */
  static getValue(sensor: SensorType): Vector3 {
    return (reported.has(sensor) && sensors.read(sensor)) || new Vector3(0, 0, 0);
  }
}

export declare namespace Sensor {
  type Type = SensorType;
}
