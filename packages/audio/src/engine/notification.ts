/** What can happen to the playback device. */
export enum Notification {
  /** A device was opened. */
  DeviceStarted,
  /** The device was closed, or removed. */
  DeviceStopped,
  /** Sound moved to another device by itself. */
  DeviceRerouted,
  /** The browser suspended sound, as it does for a phone call. */
  DeviceInterruptionBegan,
  /** Sound came back after an interruption. */
  DeviceInterruptionEnded,
  /** The browser allowed sound, after the user's first gesture. */
  DeviceUnlocked,
}
