import { SfmlError, Vector2, type Time, type Vector2Like } from '@sfml-ts/system';
import { now, throwIfAborted, yieldToEventLoop } from '@sfml-ts/system/internal';
import { video } from '#platform';
import type { Event, EventHandlers } from '../event/event.js';
import { ContextSettings } from '../gl/context-settings.js';
import type { Gl } from '../gl/gl.js';
import { surfaces } from '../gl/surface.js';
import type { Cursor } from '../input/cursor.js';
import type { WindowImpl } from '../platform/platform.js';
import { OpenWindow } from './open-window.js';
import { toPicture, toPixels, type Pixels } from './picture.js';
import { Style } from './style.js';
import type { VideoMode } from './video-mode.js';
import type { WindowOptions } from './window-options.js';

/** Joysticks have to be asked, so `waitEvent` wakes this often, in milliseconds. SFML's does too. */
const pollInterval = 10;

/**
 * A window that GL draws into and events come from: a native one on Node, a canvas in a page, and one in
 * memory where there is no display. Sizes and positions are in logical pixels. Calls on a closed window do
 * nothing.
 *
 * @example
 * const window = new Window(new VideoMode(800, 600), 'Hello');
 * window.setFramerateLimit(60);
 * while (window.isOpen()) {
 *   for (const event of window.pollEvents()) if (event.type === 'Closed') window.close();
 *   await window.display();
 * }
 */
export class Window {
  private impl: OpenWindow | undefined;

  /** A closed window, to open with `create`. */
  constructor();
  /** Opens a window. See `create`. */
  constructor(
    mode: VideoMode,
    title: string,
    style?: number,
    settings?: Partial<ContextSettings>,
    options?: WindowOptions,
  );
  constructor(
    mode?: VideoMode,
    title = '',
    style?: number,
    settings?: Partial<ContextSettings>,
    options?: WindowOptions,
  ) {
    if (mode) this.create(mode, title, style, settings, options);
  }

  /**
   * Opens the window, after closing it if it was open. `style` combines flags of `Style`.
   * Throws `UNAVAILABLE` if SDL2, OpenGL 3.3 or WebGL2 is missing.
   */
  create(
    mode: VideoMode,
    title: string,
    style: number = Style.Default,
    settings: Partial<ContextSettings> = {},
    options: WindowOptions = {},
  ): void {
    this.close();
    this.impl = new OpenWindow(mode, title, style, settings, options);
    surfaces.set(this, this.impl.surface);
    this.onCreate();
  }

  /** Removes the window. Textures and other GL objects live on. */
  close(): void {
    this.impl?.close();
    this.impl = undefined;
    surfaces.delete(this);
  }

  /** The same as `close()`: the window can be created again. */
  dispose(): void {
    this.close();
  }

  /** `dispose()`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** Whether it has been created and not closed. A hidden window is open. */
  isOpen(): boolean {
    return this.impl !== undefined;
  }

  /** The settings that it really has. */
  getSettings(): ContextSettings {
    return this.impl?.settings.clone() ?? new ContextSettings();
  }

  /** Takes the next event, if there is one. */
  pollEvent(): Event | undefined {
    const event = this.impl?.nextEvent();
    if (event?.type === 'Resized') this.followNativeSize();
    return event;
  }

  /** Takes the events that are waiting, one at each turn of a `for...of`. */
  *pollEvents(): Generator<Event, void, undefined> {
    for (let event = this.pollEvent(); event; event = this.pollEvent()) yield event;
  }

  /** Takes all events that are waiting, and gives each to the handler that has its name. */
  handleEvents(handlers: EventHandlers): void {
    for (const event of this.pollEvents()) handlers[event.type]?.(event as never);
  }

  /**
   * Waits for the next event. Gives undefined if the window closes or `timeout` passes first; as in SFML,
   * a timeout of zero means none. Aborting the signal rejects with `ABORTED`.
   */
  async waitEvent(timeout?: Time, options: { signal?: AbortSignal } = {}): Promise<Event | undefined> {
    const deadline = now() + ((timeout?.asMicroseconds() ?? 0) / 1000 || Infinity);
    while (this.impl) {
      throwIfAborted(options.signal);
      const event = this.pollEvent();
      if (event || now() >= deadline) return event;
      await this.impl.rest(Math.min(pollInterval, deadline - now()));
    }
    return undefined;
  }

  /** The top left corner of the frame on the desktop, or of the canvas in the viewport. */
  getPosition(): Vector2 {
    return this.impl?.native.getPosition() ?? new Vector2(0, 0);
  }

  /** Moves the window. A canvas leaves the page's flow, and stays fixed in the viewport. */
  setPosition(position: Vector2Like): void;
  setPosition(x: number, y: number): void;
  setPosition(x: number | Vector2Like, y?: number): void {
    this.impl?.native.setPosition(toPixels('position', x, y));
  }

  /** The size of the area that is drawn to. */
  getSize(): Vector2 {
    return this.impl?.size ?? new Vector2(0, 0);
  }

  /** Resizes the area that is drawn to, within the limits. A `Resized` event follows. */
  setSize(size: Vector2Like): void;
  setSize(width: number, height: number): void;
  setSize(width: number | Vector2Like, height?: number): void {
    this.impl?.resize(toPixels('size', width, height));
    this.followNativeSize();
  }

  /** Sets the least size, or with undefined removes that limit. */
  setMinimumSize(size: Vector2Like | undefined): void {
    this.impl?.setSizeLimits(size && toPixels('minimum size', size), this.impl.maximumSize);
    this.followNativeSize();
  }

  /** Sets the greatest size, or with undefined removes that limit. */
  setMaximumSize(size: Vector2Like | undefined): void {
    this.impl?.setSizeLimits(this.impl.minimumSize, size && toPixels('maximum size', size));
    this.followNativeSize();
  }

  /** How many of the framebuffer's pixels make a logical one: 2 on a typical high-density screen. */
  getPixelRatio(): number {
    return this.impl?.pixelRatio ?? 1;
  }

  /** Sets the title. In a page it labels the canvas, and titles the page unless the window has a `parent`. */
  setTitle(title: string): void {
    this.impl?.native.setTitle(title);
  }

  /** Sets the icon from RGBA pixels. In a page it is the page's icon, unless the window has a `parent`. */
  setIcon(width: number, height: number, pixels: Pixels): void;
  setIcon(size: Vector2Like, pixels: Pixels): void;
  setIcon(first: number | Vector2Like, second: number | Pixels, third?: Pixels): void {
    const { x, y } = typeof first === 'object' ? first : { x: first, y: second as number };
    this.impl?.native.setIcon(toPicture('icon', x, y, third ?? (second as Pixels)));
  }

  /** Shows or hides the window. */
  setVisible(visible: boolean): void {
    this.impl?.native.setVisible(visible);
  }

  /** Whether `display()` keeps step with the screen. At first it is off on Node, and on in browsers. */
  setVerticalSyncEnabled(enabled: boolean): void {
    if (this.impl) this.impl.verticalSync = enabled;
  }

  /** Makes `display()` wait so that there are `limit` frames a second. 0 removes the limit. */
  setFramerateLimit(limit: number): void {
    if (!(limit >= 0))
      throw new SfmlError('INVALID_ARGUMENT', `The frame limit must be 0 or more, not ${limit}.`);
    if (this.impl) this.impl.pacer.limit = limit;
  }

  /** Shows or hides the cursor while it is over the window. */
  setMouseCursorVisible(visible: boolean): void {
    this.impl?.setCursor({ isCursorVisible: visible });
  }

  /** Keeps the cursor in the window while that has the focus. Browsers lock it at the next gesture. */
  setMouseCursorGrabbed(grabbed: boolean): void {
    this.impl?.setCursor({ isCursorGrabbed: grabbed });
  }

  /** Sets the cursor's look over the window. The Cursor may be changed or disposed afterwards. */
  setMouseCursor(cursor: Cursor): void {
    this.impl?.setCursor({ cursor: cursor.getImpl() });
  }

  /** Whether a key that is held gives more `KeyPressed` and `TextEntered` events. It does at first. */
  setKeyRepeatEnabled(enabled: boolean): void {
    if (this.impl) this.impl.events.isKeyRepeatEnabled = enabled;
  }

  /** The least change, out of 100, that gives a `JoystickMoved` event. It is 0.1 at first. */
  setJoystickThreshold(threshold: number): void {
    if (this.impl) this.impl.joysticks.threshold = threshold;
  }

  /** Makes raw GL draw into this window, or marks it as inactive. False if it is closed. */
  setActive(active = true): boolean {
    this.impl?.setActive(active);
    return this.isOpen();
  }

  /** Activates the window, and gives the GL to draw with. All windows share it. */
  getGl(): Gl {
    this.setActive();
    return video.getContext().gl;
  }

  /** Asks for the keyboard. The system may refuse. */
  requestFocus(): void {
    this.impl?.native.requestFocus();
  }

  /** Whether keys go to this window. */
  hasFocus(): boolean {
    return this.impl?.native.hasFocus() ?? false;
  }

  /** Shows what was drawn, and waits until the next frame is due. Timers, sockets and the page always get a turn. */
  display(): Promise<void> {
    const { impl } = this;
    if (!impl) return yieldToEventLoop();
    impl.setActive(true);
    const due = impl.native.present(impl.pacer, impl.verticalSync);
    impl.setActive(true);
    return due;
  }

  /**
   * The canvas in a page. On Node, the X11 `Window`, `HWND`, `NSWindow*` or `wl_surface*`. Undefined when
   * the window is closed or there is no display.
   */
  getSystemHandle(): bigint | object | undefined {
    return this.impl?.native.getHandle();
  }

  /** @internal */
  getNativeWindow(): WindowImpl | undefined {
    return this.impl?.native;
  }

  /** Called at the end of `create`. From the constructor, that is before a subclass's fields are set. */
  protected onCreate(): void {
    // For subclasses.
  }

  /** Called after the size or the pixel ratio has changed. */
  protected onResize(): void {
    // For subclasses.
  }

  private followNativeSize(): void {
    if (this.impl?.adoptSize()) this.onResize();
  }
}
