// What node/index.ts and browser/index.ts both export. The parts are separate exports, so that a page
// carries only those that it uses.
import type { Vector2, Vector2Like, Vector3 } from '@sfml-ts/system';
import type { EventQueue } from '../event/event-queue.js';
import type { ContextSettings } from '../gl/context-settings.js';
import type { SharedContext } from '../gl/shared-context.js';
import type { Surface } from '../gl/surface.js';
import type { CursorType } from '../input/cursor-type.js';
import type { MouseButton } from '../input/mouse-button.js';
import type { Scan } from '../input/scan.js';
import type { SensorType } from '../input/sensor-type.js';
import type { FramePacer } from '../window/frame-pacer.js';
import type { Picture } from '../window/picture.js';
import type { WindowOptions } from '../window/window-options.js';

export interface PlatformContext extends SharedContext {
  /** Called after a lost context is back and the `onRestored` listeners have run. */
  readonly surfaceListeners: Set<() => void>;
  /** The version and the buffers that every surface has. */
  describe(): ContextSettings;
  hasExtension(name: string): boolean;
  getFunction(name: string): bigint | undefined;
}

export interface PlatformSurface extends Surface {
  resize(pixelWidth: number, pixelHeight: number): void;
}

export interface WindowRequest {
  readonly size: Vector2;
  readonly title: string;
  readonly style: number;
  /** Updated with what the driver gives. */
  readonly settings: ContextSettings;
  readonly options: WindowOptions;
  readonly events: EventQueue;
}

/** A CSS value in browsers, and an SDL cursor on Node. */
export type CursorImpl = string | { readonly handle: bigint | null };

export interface WindowImpl {
  readonly surface: PlatformSurface;
  /** The logical size, now. */
  getSize(): Vector2;
  getPixelSize(): Vector2Like;
  getPixelRatio(): number;
  setSize(size: Vector2): void;
  setSizeLimits(minimum: Vector2 | undefined, maximum: Vector2 | undefined): void;
  getPosition(): Vector2;
  setPosition(position: Vector2): void;
  /** From the coordinates of the desktop or the viewport to the window's. */
  toLocal(point: Vector2Like): Vector2;
  getMousePosition(): Vector2;
  setMousePosition(position: Vector2): void;
  setTitle(title: string): void;
  setIcon(icon: Picture): void;
  setVisible(visible: boolean): void;
  setCursor(cursor: CursorImpl | undefined, visible: boolean, grabbed: boolean): void;
  requestFocus(): void;
  hasFocus(): boolean;
  getHandle(): bigint | object | undefined;
  /** Shows the frame and waits until the next is due. `verticalSync` is undefined until the user sets it. */
  present(pacer: FramePacer, verticalSync: boolean | undefined): Promise<void>;
  close(): void;
}

/** `video` */
export interface Video {
  getContext(): PlatformContext;
  createWindow(request: WindowRequest): WindowImpl;
  /** Moves what the system has to tell into the windows' queues. */
  pumpEvents(): void;
}

/** `screens` */
export interface Screens {
  getDesktopSize(): Vector2Like;
  getFullscreenSizes(): Vector2Like[];
}

/** `keyboard` */
export interface KeyboardImpl {
  /** What the layout types at a place, without modifiers. */
  characterAt(scan: Scan): string;
  setVirtualKeyboardVisible(visible: boolean): void;
}

/** `mouse` */
export interface MouseImpl {
  isButtonPressed(button: MouseButton): boolean;
  getPosition(): Vector2;
  setPosition(position: Vector2): void;
}

/** `cursors`: both throw when they cannot. */
export interface Cursors {
  fromSystem(type: CursorType): CursorImpl;
  fromPixels(picture: Picture, hotspot: Vector2): CursorImpl;
}

/** `clipboard` */
export interface ClipboardImpl {
  read(): Promise<string>;
  write(text: string): Promise<void>;
}

/** `sensors` */
export interface Sensors {
  isAvailable(sensor: SensorType): boolean;
  setEnabled(sensor: SensorType, enabled: boolean): void;
  /** The latest reading, if there has been one. */
  read(sensor: SensorType): Vector3 | undefined;
}

/** `updateJoysticks`: brings `joystickStates` up to date, and never throws because of a device. */
export type UpdateJoysticks = () => void;

/** `refreshInput`: brings `heldKeys` and `contacts` up to date. */
export type RefreshInput = () => void;
