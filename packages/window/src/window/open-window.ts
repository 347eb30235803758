import { err, SfmlError, Vector2 } from '@sfml-ts/system';
import { video } from '#platform';
import { EventQueue, openQueues, polledDevices } from '../event/event-queue.js';
import type { Event } from '../event/event.js';
import { JoystickWatcher } from '../event/joystick-watcher.js';
import { activate, deactivate, nextTargetId, type GlTarget } from '../gl/activation.js';
import type { ContextSettings } from '../gl/context-settings.js';
import { checkSize, negotiateSettings } from '../gl/negotiate-settings.js';
import type { CursorImpl, PlatformSurface, WindowImpl } from '../platform/platform.js';
import { FramePacer } from './frame-pacer.js';
import { Style } from './style.js';
import { VideoMode } from './video-mode.js';
import type { WindowOptions } from './window-options.js';

let fullscreenWindow: OpenWindow | undefined;

/** All that a Window has between `create` and `close`. */
export class OpenWindow implements GlTarget {
  readonly id = nextTargetId();
  readonly context = video.getContext();
  readonly events = new EventQueue();
  readonly joysticks = new JoystickWatcher();
  readonly pacer = new FramePacer();
  readonly settings: ContextSettings;
  readonly native: WindowImpl;
  readonly surface: PlatformSurface;
  /** The size and ratio that the surface has. They follow the native window when `Resized` is read. */
  size = new Vector2(0, 0);
  pixelRatio = 1;
  verticalSync: boolean | undefined;
  minimumSize: Vector2 | undefined;
  maximumSize: Vector2 | undefined;
  cursor: CursorImpl | undefined;
  isCursorVisible = true;
  isCursorGrabbed = false;

  constructor(
    mode: VideoMode,
    title: string,
    style: number,
    settings: Partial<ContextSettings>,
    options: WindowOptions,
  ) {
    if (style & Style.Fullscreen && fullscreenWindow) {
      err('Only one window can be fullscreen: this one opens as an ordinary window.');
      style = style & ~Style.Fullscreen || Style.Default;
    }
    if (style & Style.Fullscreen && !new VideoMode(mode.width, mode.height).isValid()) {
      err(`The screen has no ${mode.width}x${mode.height} mode: the desktop's is used instead.`);
      mode = VideoMode.getDesktopMode();
    }
    checkSize(this.context, 'window', mode.width, mode.height);
    this.settings = negotiateSettings(this.context, settings);
    this.context.beforeForeignGl?.();
    const size = new Vector2(mode.width, mode.height);
    this.native = video.createWindow({
      size,
      title,
      style,
      settings: this.settings,
      options,
      events: this.events,
    });
    this.surface = this.native.surface;
    try {
      this.adoptSize();
    } catch (error) {
      this.close();
      throw error;
    }
    openQueues.add(this.events);
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    if (style & Style.Fullscreen) fullscreenWindow = this;
  }

  setActive(active: boolean): void {
    (active ? activate : deactivate)(this.context, this);
  }

  /** Fits the surface to the native window, and tells whether that changed anything. */
  adoptSize(): boolean {
    const { native, surface } = this;
    const size = native.getSize();
    const { x, y } = native.getPixelSize();
    if (size.equals(this.size) && x === surface.pixelWidth && y === surface.pixelHeight) return false;
    this.setActive(false);
    surface.resize(x, y);
    this.size = size;
    this.pixelRatio = native.getPixelRatio();
    this.setActive(true);
    return true;
  }

  /** Asks for a size, within the limits. */
  resize(wanted: Vector2): void {
    const { minimumSize, maximumSize } = this;
    const clamp = (axis: 'x' | 'y'): number =>
      Math.max(minimumSize?.[axis] ?? -Infinity, Math.min(wanted[axis], maximumSize?.[axis] ?? Infinity));
    const size = new Vector2(clamp('x'), clamp('y'));
    checkSize(this.context, 'window', size.x, size.y);
    this.native.setSize(size);
  }

  setSizeLimits(minimum: Vector2 | undefined, maximum: Vector2 | undefined): void {
    if (maximum && (maximum.x < Math.max(1, minimum?.x ?? 1) || maximum.y < Math.max(1, minimum?.y ?? 1))) {
      const message = `The maximum size ${maximum.x}x${maximum.y} is below the minimum of ${minimum?.x ?? 1}x${minimum?.y ?? 1}.`;
      throw new SfmlError('INVALID_ARGUMENT', message);
    }
    if (minimum) checkSize(this.context, 'window', minimum.x || 1, minimum.y || 1);
    this.minimumSize = minimum;
    this.maximumSize = maximum;
    this.native.setSizeLimits(minimum, maximum);
    this.resize(this.native.getSize());
  }

  setCursor(changes: Partial<Pick<OpenWindow, 'cursor' | 'isCursorVisible' | 'isCursorGrabbed'>>): void {
    Object.assign(this, changes);
    this.native.setCursor(this.cursor, this.isCursorVisible, this.isCursorGrabbed);
  }

  nextEvent(): Event | undefined {
    if (this.events.isEmpty) {
      video.pumpEvents();
      this.joysticks.poll(this.events);
      for (const poll of polledDevices) poll();
    }
    return this.events.pop();
  }

  /** Resolves at the next event, when the window closes, or after `milliseconds`. */
  rest(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.events.waiters.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      this.events.waiters.add(wake);
    });
  }

  close(): void {
    this.setActive(false);
    if (fullscreenWindow === this) fullscreenWindow = undefined;
    this.native.close();
    this.events.close();
  }
}
