import type { Command, Report } from '../mixer/protocol.js';
import type { Notification } from './notification.js';

/** A mixer, wherever it runs, and whatever its frames go to. */
export interface Output {
  getSampleRate(): number;
  send(command: Command): void;
  /** Delivers the reports that wait, where that can be done without returning to the event loop. */
  poll(): void;
  /** Says whether the process should wait for what is playing. */
  setKeepAlive(keepAlive: boolean): void;
  close(): void;
}

/** An output that people can hear. */
export interface DeviceOutput extends Output {
  getDevice(): string | undefined;
  /** Whether it follows the system's default device. */
  isDefault(): boolean;
  /** Moves to the named device, or to the default one. On failure it stays where it was. */
  setDevice(name: string | undefined): Promise<void>;
  /** Whether the browser holds sound back. */
  isBlocked(): boolean;
}

/** What an output tells the engine. */
export interface OutputListener {
  onReport(report: Report): void;
  onNotification(notification: Notification): void;
  /** Whether notifications are wanted, since some take work to find. */
  wantsNotifications(): boolean;
  /** A blocked output is about to start. */
  onUnblocking(): void;
  /** The chosen device is gone, and this output cannot move to the default one. */
  onDeviceRemoved(): void;
  /** The output is of no more use. */
  onFailure(error: unknown): void;
}
