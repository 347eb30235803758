/** The kinds of sensor. */
export enum SensorType {
  /** Acceleration with gravity, in m/s². */
  Accelerometer,
  /** The rate of rotation, in radians a second. */
  Gyroscope,
  /** The magnetic field, in microteslas. */
  Magnetometer,
  /** Gravity alone, in m/s². */
  Gravity,
  /** Acceleration without gravity, in m/s². */
  UserAcceleration,
  /** The angles about the three axes, in radians. */
  Orientation,
}
