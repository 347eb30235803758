type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void };

/** Adds listeners that may cancel their events, until the signal is aborted. */
export function listen(
  target: EventTarget,
  signal: AbortSignal | undefined,
  listeners: Listeners,
  capture = false,
): void {
  for (const [type, listener] of Object.entries(listeners)) {
    target.addEventListener(type, listener as EventListener, { signal, capture, passive: false });
  }
}

/** Calls `listener` at each event that lets a page go fullscreen, lock the pointer or ask for a permission. */
export function onGesture(target: EventTarget, signal: AbortSignal, listener: () => void): void {
  const keydown = (event: KeyboardEvent): void => {
    // Escape is the user's way out.
    if (event.key !== 'Escape') listener();
  };
  listen(target, signal, { mousedown: listener, touchend: listener, keydown }, true);
}
