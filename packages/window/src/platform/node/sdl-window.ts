import { setTimeout as delay } from 'node:timers/promises';
import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { now, yieldToEventLoop } from '@sfml-ts/system/internal';
import type { EventQueue } from '../../event/event-queue.js';
import type { FramePacer } from '../../window/frame-pacer.js';
import type { Picture } from '../../window/picture.js';
import { Style } from '../../window/style.js';
import type { CursorImpl, WindowImpl, WindowRequest } from '../platform.js';
import { withSurface } from './cursors.js';
import { receivers, refreshInput, SdlEventType, WindowChange } from './event-pump.js';
import { loadKoffi, type Pointer } from './ffi.js';
import { hasGlobalMouse, mouse } from './mouse.js';
import { refreshRateOf, screens } from './screens.js';
import { getSdlContext, WindowFlag } from './sdl-context.js';
import { SdlInput } from './sdl-input.js';
import { SdlSurface } from './sdl-surface.js';
import { isHeadless, readPair, sdl, sdlError, startVideo } from './sdl.js';

const SDL_WINDOWPOS_CENTERED = 0x2fff0000;
/** SDL has no way to remove a maximum size; this is the largest window that it makes. */
const largestSize = 16384;

function toFlags({ style, size }: WindowRequest): number {
  if (isHeadless()) return 0;
  const flags = WindowFlag.OpenGl | WindowFlag.HighDpi;
  if (style & Style.Fullscreen)
    return (
      flags | (size.equals(screens.getDesktopSize()) ? WindowFlag.FullscreenDesktop : WindowFlag.Fullscreen)
    );
  return (
    flags |
    (style === Style.None ? WindowFlag.Borderless : 0) |
    (style & Style.Resize ? WindowFlag.Resizable : 0)
  );
}

/** A native window. */
export class SdlWindow implements WindowImpl {
  readonly surface: SdlSurface;
  private readonly handle: Pointer;
  private readonly events: EventQueue;
  private readonly input: SdlInput;
  private reported: { size: Vector2; ratio: number };
  private cursor: Exclude<CursorImpl, string> | undefined;
  private isCursorVisible = true;
  private isCursorGrabbed = false;
  /** Destroying the window is what gives the screen its mode back. */
  private readonly destroy = (): void => sdl.DestroyWindow(this.handle);

  constructor(request: WindowRequest) {
    const { title, size, settings, events } = request;
    const flags = toFlags(request);
    this.handle = sdl.CreateWindow(
      title,
      SDL_WINDOWPOS_CENTERED,
      SDL_WINDOWPOS_CENTERED,
      size.x,
      size.y,
      flags,
    );
    if (!this.handle) throw sdlError(`Failed to create a window of ${size.x}x${size.y}`);
    this.surface = new SdlSurface(getSdlContext(), this.handle, settings);
    this.events = events;
    this.input = new SdlInput(events, this);
    this.reported = { size: this.getSize(), ratio: this.getPixelRatio() };
    receivers.set(sdl.GetWindowID(this.handle), (event) => this.receive(event));
    if (flags & WindowFlag.Fullscreen) process.on('exit', this.destroy);
  }

  getSize(): Vector2 {
    return readPair(sdl.GetWindowSize, this.handle);
  }

  getPixelSize(): Vector2 {
    return readPair(sdl.GL_GetDrawableSize, this.handle);
  }

  getPixelRatio(): number {
    return this.getPixelSize().x / this.getSize().x;
  }

  setSize(size: Vector2): void {
    if (size.equals(this.getSize())) return;
    sdl.SetWindowSize(this.handle, size.x, size.y);
    this.reportSize();
  }

  setSizeLimits(minimum: Vector2 | undefined, maximum: Vector2 | undefined): void {
    const [minimumX, minimumY] = [minimum?.x || 1, minimum?.y || 1];
    // SDL refuses limits that cross or meet, even for a moment. Setting the size afterwards is exact.
    sdl.SetWindowMinimumSize(this.handle, 1, 1);
    sdl.SetWindowMaximumSize(
      this.handle,
      Math.max(maximum?.x ?? largestSize, minimumX + 1),
      Math.max(maximum?.y ?? largestSize, minimumY + 1),
    );
    sdl.SetWindowMinimumSize(this.handle, minimumX, minimumY);
  }

  /** The top left corner of the drawn area, on the desktop. */
  getOrigin(): Vector2 {
    return readPair(sdl.GetWindowPosition, this.handle);
  }

  getPosition(): Vector2 {
    refreshInput();
    return this.getOrigin().subtract(this.getBorder());
  }

  setPosition(position: Vector2): void {
    const { x, y } = position.add(this.getBorder());
    sdl.SetWindowPosition(this.handle, x, y);
  }

  toLocal({ x, y }: Vector2Like): Vector2 {
    return new Vector2(x, y).subtract(this.getOrigin());
  }

  getMousePosition(): Vector2 {
    refreshInput();
    return hasGlobalMouse() && !this.isRelative() ? this.toLocal(mouse.getPosition()) : this.input.position;
  }

  setMousePosition(position: Vector2): void {
    sdl.WarpMouseInWindow(this.handle, position.x, position.y);
    this.input.position = position;
  }

  setTitle(title: string): void {
    sdl.SetWindowTitle(this.handle, title);
  }

  setIcon(icon: Picture): void {
    withSurface(icon, (surface) => sdl.SetWindowIcon(this.handle, surface));
  }

  setVisible(visible: boolean): void {
    (visible ? sdl.ShowWindow : sdl.HideWindow)(this.handle);
  }

  setCursor(cursor: CursorImpl | undefined, visible: boolean, grabbed: boolean): void {
    this.cursor = cursor as typeof this.cursor;
    this.isCursorVisible = visible;
    this.isCursorGrabbed = grabbed;
    if (isHeadless()) return;
    sdl.SetWindowGrab(this.handle, grabbed ? 1 : 0);
    if (this.hasFocus()) this.applyRelativeMode();
    if (sdl.GetMouseFocus() === this.handle) this.applyCursor();
  }

  requestFocus(): void {
    sdl.RaiseWindow(this.handle);
  }

  hasFocus(): boolean {
    // With no display there is nobody to lose the focus to, and a game that pauses without it should run.
    if (isHeadless()) return true;
    refreshInput();
    return (sdl.GetWindowFlags(this.handle) & WindowFlag.InputFocus) !== 0;
  }

  getHandle(): bigint | undefined {
    // SDL_SysWMinfo: a version, the kind of system, then its handles. X11 and Wayland put the display first.
    const info = Buffer.alloc(80);
    sdl.GetVersion(info);
    if (!sdl.GetWindowWMInfo(this.handle, info)) return undefined;
    const width = loadKoffi().sizeof('void *');
    const offset = 8 + (['x11', 'wayland'].includes(startVideo()) ? width : 0);
    return width === 8 ? info.readBigUInt64LE(offset) : BigInt(info.readUInt32LE(offset));
  }

  present(pacer: FramePacer, verticalSync = false): Promise<void> {
    const isSynced = this.surface.present(verticalSync);
    let rate = pacer.limit || Infinity;
    // Drivers that promise to wait do not while the window is hidden. Our limit stays clear of theirs.
    if (verticalSync) rate = Math.min(rate, refreshRateOf(this.handle) + (isSynced ? 2 : 0));
    const wait = rate === Infinity ? 0 : Math.round(pacer.advance(now(), rate) - now());
    return wait > 0 ? delay(wait) : yieldToEventLoop();
  }

  close(): void {
    if (this.isRelative()) sdl.SetRelativeMouseMode(0);
    receivers.delete(sdl.GetWindowID(this.handle));
    process.off('exit', this.destroy);
    this.surface.dispose();
    this.destroy();
  }

  private getBorder(): Vector2 {
    return readPair(
      (handle, left, top) => sdl.GetWindowBordersSize(handle, top, left, null, null),
      this.handle,
    );
  }

  /** A cursor that is grabbed and hidden need not stop at the edges, and can report raw motion. */
  private isRelative(): boolean {
    return this.isCursorGrabbed && !this.isCursorVisible;
  }

  // SDL has one mouse mode and one cursor for all windows.
  private applyRelativeMode(): void {
    sdl.SetRelativeMouseMode(this.isRelative() ? 1 : 0);
  }

  private applyCursor(): void {
    sdl.SetCursor(this.cursor?.handle ?? sdl.GetDefaultCursor());
    sdl.ShowCursor(this.isCursorVisible ? 1 : 0);
  }

  private reportSize(): void {
    const [size, ratio] = [this.getSize(), this.getPixelRatio()];
    if (size.equals(this.reported.size) && ratio === this.reported.ratio) return;
    this.reported = { size, ratio };
    this.events.push({ type: 'Resized', size });
  }

  private receive(event: Buffer): void {
    const type: SdlEventType = event.readUInt32LE(0);
    if (type === SdlEventType.Quit) this.events.push({ type: 'Closed' });
    else if (type === SdlEventType.Window) this.receiveChange(event[12]);
    else this.input.read(type, event);
  }

  private receiveChange(change: WindowChange): void {
    switch (change) {
      case WindowChange.Moved:
      case WindowChange.Resized:
      case WindowChange.SizeChanged:
      case WindowChange.DisplayChanged:
        return this.reportSize();
      case WindowChange.MouseEntered:
        this.applyCursor();
        return this.events.push({ type: 'MouseEntered' });
      case WindowChange.MouseLeft:
        return this.events.push({ type: 'MouseLeft' });
      case WindowChange.FocusGained:
        this.applyRelativeMode();
        return this.events.setFocus(true);
      case WindowChange.FocusLost:
        return this.events.setFocus(false);
      case WindowChange.Close:
        return this.events.push({ type: 'Closed' });
    }
  }
}
