import { SfmlError, Vector2, type Vector2Like } from '@sfml-ts/system';
import type { EventQueue } from '../../event/event-queue.js';
import type { FramePacer } from '../../window/frame-pacer.js';
import type { Picture } from '../../window/picture.js';
import { Style } from '../../window/style.js';
import type { WindowOptions } from '../../window/window-options.js';
import type { CursorImpl, WindowImpl, WindowRequest } from '../platform.js';
import { createFrameWaiter } from './animation-frames.js';
import { CanvasSurface } from './canvas-surface.js';
import { createKeyField, keyFields } from './key-input.js';
import { listen, onGesture } from './listen.js';
import { toDataUrl } from './picture-url.js';
import { PointerInput } from './pointer-input.js';
import { getWebGlContext } from './webgl-context.js';

function findParent({ parent }: WindowOptions): Element {
  if (!globalThis.document)
    throw new SfmlError('UNAVAILABLE', 'A worker cannot open a window. Draw to a RenderTexture.');
  const element = typeof parent === 'string' ? document.querySelector(parent) : (parent ?? document.body);
  if (element) return element as Element;
  throw new SfmlError('NOT_FOUND', `The page has no "${parent ?? 'body'}" to put the window in.`);
}

/** Browsers refuse these requests outside a gesture, and then the next gesture tries again. */
const attempt = (request: Promise<void> | undefined): void => void request?.catch(() => undefined);

/** A canvas as a window. */
export class CanvasWindow implements WindowImpl {
  readonly surface: CanvasSurface;
  private readonly canvas: HTMLCanvasElement;
  private readonly field: HTMLTextAreaElement;
  private readonly pointer: PointerInput;
  private readonly events: EventQueue;
  private readonly lifetime = new AbortController();
  private readonly waitForFrame = createFrameWaiter();
  /** A window that was given a parent is a guest: the page's title and icon are not its own. */
  private readonly ownsPage: boolean;
  private readonly isFullscreen: boolean;
  /** Whether CSS decides the size. */
  private readonly isFluid: boolean;
  private size: Vector2;
  private ratio: number;
  private isGrabbed = false;
  private icon: HTMLLinkElement | undefined;

  constructor({ size, title, style, settings, options, events }: WindowRequest) {
    const parent = findParent(options);
    const context = getWebGlContext();
    const { signal } = this.lifetime;
    this.surface = new CanvasSurface(context, settings);
    const canvas = (this.canvas = this.surface.canvas);
    const field = (this.field = createKeyField(events, signal));
    this.pointer = new PointerInput(canvas, this, events, signal);
    this.events = events;
    this.size = size;
    this.ratio = devicePixelRatio;
    this.ownsPage = parent === document.body;
    this.isFullscreen = (style & Style.Fullscreen) !== 0;
    this.isFluid = this.isFullscreen || options.followParent === true;

    let css = `width:${size.x}px;height:${size.y}px`;
    // Containment keeps the framebuffer's size out of the layout that decides it.
    if (this.isFluid)
      css = `width:100%;height:100%;contain:size;contain-intrinsic-size:${size.x}px ${size.y}px`;
    if (this.isFullscreen || (this.isFluid && this.ownsPage)) css += ';position:fixed;inset:0';
    if (this.isFullscreen) css += ';z-index:2147483647';
    canvas.style.cssText = `display:block;box-sizing:content-box;outline:0;touch-action:none;${css}`;
    canvas.tabIndex = -1;
    parent.append(canvas, field);
    this.setTitle(title);
    this.size = this.measure();

    const restore = (): void => {
      this.surface.restore();
      events.push({ type: 'ContextRestored' });
    };
    const observer = new ResizeObserver(() => this.report(this.measure()));
    observer.observe(canvas);
    this.watchRatio();
    context.surfaceListeners.add(restore);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      context.surfaceListeners.delete(restore);
    });
    listen(canvas, signal, { focus: () => this.requestFocus() });
    for (const target of [canvas, field]) onGesture(target, signal, () => this.claim());

    // Not from a text field, nor from the page around our frame.
    const focused = document.activeElement as HTMLElement;
    if ((focused === document.body || keyFields.has(focused)) && (window === top || document.hasFocus()))
      this.requestFocus();
    this.claim();
  }

  getSize(): Vector2 {
    return this.size;
  }

  getPixelSize(): Vector2Like {
    const ratio = this.getPixelRatio();
    return { x: Math.round(this.size.x * ratio) || 1, y: Math.round(this.size.y * ratio) || 1 };
  }

  getPixelRatio(): number {
    return Math.min(this.ratio, getWebGlContext().sizeLimit / Math.max(this.size.x, this.size.y));
  }

  setSize(size: Vector2): void {
    if (!this.isFluid) Object.assign(this.canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    this.report(this.isFluid ? this.measure() : size);
  }

  setSizeLimits(minimum: Vector2 | undefined, maximum: Vector2 | undefined): void {
    if (!this.isFluid || this.isFullscreen) return;
    const css = (length?: number): string => (length ? `${length}px` : '');
    Object.assign(this.canvas.style, {
      minWidth: css(minimum?.x),
      minHeight: css(minimum?.y),
      maxWidth: css(maximum?.x),
      maxHeight: css(maximum?.y),
    });
  }

  getPosition(): Vector2 {
    const { x, y } = this.canvas.getBoundingClientRect();
    return new Vector2(Math.round(x), Math.round(y));
  }

  setPosition({ x, y }: Vector2): void {
    if (!this.isFullscreen)
      Object.assign(this.canvas.style, { position: 'fixed', margin: 0, left: `${x}px`, top: `${y}px` });
  }

  toLocal(point: Vector2Like): Vector2 {
    const { canvas, size } = this;
    const box = canvas.getBoundingClientRect();
    const style = getComputedStyle(canvas);
    const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
    const edge = (side: string): number => pixels(`border-${side}-width`) + pixels(`padding-${side}`);
    // The box is what is seen, after transforms; the style gives its parts before them.
    const map = (
      offset: number,
      seen: number,
      content: number,
      before: number,
      after: number,
      logical: number,
    ): number =>
      Math.floor((((offset / seen) * (before + content + after) - before) / content) * logical + 1e-3) || 0;
    return new Vector2(
      map(point.x - box.x, box.width || NaN, pixels('width'), edge('left'), edge('right'), size.x),
      map(point.y - box.y, box.height || NaN, pixels('height'), edge('top'), edge('bottom'), size.y),
    );
  }

  getMousePosition(): Vector2 {
    return this.pointer.getPosition();
  }

  setMousePosition(position: Vector2): void {
    this.pointer.setPosition(position);
  }

  setTitle(title: string): void {
    this.canvas.ariaLabel = this.field.ariaLabel = title;
    if (this.ownsPage) document.title = title;
  }

  setIcon(icon: Picture): void {
    if (!this.ownsPage) return;
    this.icon ??= document.head.appendChild(document.createElement('link'));
    Object.assign(this.icon, { rel: 'icon', href: toDataUrl(icon) });
  }

  setVisible(visible: boolean): void {
    const wasVisible = this.field.style.display !== 'none';
    if (!visible) this.field.blur();
    this.canvas.style.display = this.field.style.display = visible ? 'block' : 'none';
    if (visible && !wasVisible && document.activeElement === document.body) this.requestFocus();
  }

  setCursor(cursor: CursorImpl | undefined, visible: boolean, grabbed: boolean): void {
    this.canvas.style.cursor = visible ? ((cursor as string | undefined) ?? '') : 'none';
    if (grabbed === this.isGrabbed) return;
    this.isGrabbed = grabbed;
    if (grabbed) this.claim();
    else if (this.pointer.isLocked) document.exitPointerLock();
  }

  requestFocus(): void {
    // An input method shows its candidates at the field.
    const { x, y } = this.getPosition();
    Object.assign(this.field.style, { left: `${Math.max(x, 0)}px`, top: `${Math.max(y, 0)}px` });
    this.field.focus({ preventScroll: true });
  }

  hasFocus(): boolean {
    return this.field.matches(':focus') && document.hasFocus();
  }

  getHandle(): object {
    return this.canvas;
  }

  present(pacer: FramePacer, verticalSync = true): Promise<void> {
    this.surface.present();
    return this.waitForFrame(pacer, verticalSync);
  }

  close(): void {
    this.lifetime.abort();
    if (this.isFullscreen && document.fullscreenElement) attempt(document.exitFullscreen());
    this.surface.dispose();
    for (const element of [this.canvas, this.field, this.icon]) element?.remove();
  }

  /** Asks for what needs a gesture. The lock comes first, because going fullscreen uses the gesture up. */
  private claim(): void {
    if (navigator.userActivation?.isActive === false) return;
    if (this.isGrabbed && !this.pointer.isLocked) attempt(this.canvas.requestPointerLock?.());
    // The whole page, since all that is outside a fullscreen element is inert, and so would the field be.
    if (this.isFullscreen && !document.fullscreenElement)
      attempt(document.documentElement.requestFullscreen?.());
  }

  /** Zooming, or moving to another screen, changes the ratio. */
  private watchRatio(): void {
    const onChange = (): void => {
      this.report(this.measure());
      this.watchRatio();
    };
    const options = { once: true, signal: this.lifetime.signal };
    matchMedia(`(resolution:${devicePixelRatio}dppx)`).addEventListener('change', onChange, options);
  }

  private measure(): Vector2 {
    const { clientWidth, clientHeight } = this.canvas;
    return this.isFluid && clientWidth && clientHeight ? new Vector2(clientWidth, clientHeight) : this.size;
  }

  private report(size: Vector2): void {
    if (size.equals(this.size) && this.ratio === devicePixelRatio) return;
    this.size = size;
    this.ratio = devicePixelRatio;
    this.events.push({ type: 'Resized', size });
  }
}
