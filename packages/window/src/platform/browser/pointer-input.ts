import { Vector2, type Vector2Like } from '@sfml-ts/system';
import type { EventQueue } from '../../event/event-queue.js';
import { listen } from './listen.js';
import { refuseToMoveMouse, trackMouse } from './mouse.js';

/** The window that input is for. */
interface Area {
  getSize(): Vector2;
  toLocal(point: Vector2Like): Vector2;
  requestFocus(): void;
}

/** SFML's button for each `MouseEvent.button`. */
const buttons = [0, 2, 1, 3, 4];

/** A notch is 100 or 120 pixels, depending on the system; or three lines; or a page. */
function toNotches(delta: number, mode: number): number {
  return -delta / [delta % 120 ? 100 : 120, 3, 1][mode];
}

const clientPoint = (event: MouseEvent): Vector2Like => ({ x: event.clientX, y: event.clientY });

/** Turns a canvas's mouse and touch events into a window's. */
export class PointerInput {
  /** The last position. While the pointer is locked the browser's stands still, and this one moves on. */
  private position = new Vector2(0, 0);
  private readonly held = new Set<number>();

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly area: Area,
    private readonly events: EventQueue,
    signal: AbortSignal,
  ) {
    const touch = (type: Parameters<EventQueue['touch']>[0]) => (event: PointerEvent) => {
      if (event.pointerType !== 'touch') return;
      // Or the browser would follow a tap with mouse events.
      event.preventDefault();
      if (type === 'TouchBegan') area.requestFocus();
      // A cancelled pointer has no position.
      const point =
        event.type === 'pointercancel'
          ? (touches.get(event.pointerId) ?? clientPoint(event))
          : clientPoint(event);
      if (type === 'TouchEnded') touches.delete(event.pointerId);
      else touches.set(event.pointerId, point);
      events.touch(type, event.pointerId, area.toLocal(point), point);
    };
    const touches = new Map<number, Vector2Like>();
    trackMouse();

    listen(canvas, signal, {
      pointerdown: touch('TouchBegan'),
      pointermove: touch('TouchMoved'),
      pointerup: touch('TouchEnded'),
      pointercancel: touch('TouchEnded'),
      pointerenter: (event) => event.pointerType === 'touch' || events.push({ type: 'MouseEntered' }),
      pointerleave: (event) => event.pointerType === 'touch' || events.push({ type: 'MouseLeft' }),
      contextmenu: (event) => event.preventDefault(),
      mousedown: (event) => {
        event.preventDefault();
        area.requestFocus();
        const button = buttons[event.button];
        if (button === undefined) return;
        this.held.add(button);
        events.push({ type: 'MouseButtonPressed', button, position: this.locate(event) });
      },
      wheel: (event) => {
        event.preventDefault();
        const { deltaMode, deltaX, deltaY } = event;
        events.scroll(toNotches(deltaY, deltaMode), toNotches(deltaX, deltaMode), this.locate(event));
      },
    });
    // A drag that began on the canvas is followed outside it, as a native window's is.
    listen(
      window,
      signal,
      {
        mousemove: (event) => this.move(event),
        mouseup: (event) => this.release(buttons[event.button], event),
      },
      true,
    );
    listen(window, signal, { blur: () => this.held.forEach((button) => this.release(button)) });
  }

  get isLocked(): boolean {
    return (this.canvas.getRootNode() as Document).pointerLockElement === this.canvas;
  }

  getPosition(): Vector2 {
    return this.isLocked ? this.position : this.area.toLocal(trackMouse());
  }

  setPosition(position: Vector2): void {
    if (this.isLocked) this.position = position;
    else refuseToMoveMouse();
  }

  private locate(event?: MouseEvent): Vector2 {
    if (event && !this.isLocked) this.position = this.area.toLocal(clientPoint(event));
    return this.position;
  }

  private move(event: MouseEvent): void {
    const { movementX, movementY } = event;
    if (this.isLocked) {
      const size = this.area.getSize();
      const clamp = (value: number, length: number): number =>
        Math.max(0, Math.min(Math.round(value), length - 1));
      this.position = new Vector2(
        clamp(this.position.x + movementX, size.x),
        clamp(this.position.y + movementY, size.y),
      );
    } else if (this.held.size === 0 && event.composedPath()[0] !== this.canvas) return;
    this.events.moveMouse(this.locate(event), movementX, movementY);
  }

  private release(button: number, event?: MouseEvent): void {
    if (!this.held.delete(button)) return;
    // The extra buttons would go back and forward in the history.
    event?.preventDefault();
    this.events.push({ type: 'MouseButtonReleased', button, position: this.locate(event) });
  }
}
