import { now, yieldToEventLoop } from '@sfml-ts/system/internal';
import type { FramePacer } from '../../window/frame-pacer.js';

/** A hidden page gets no animation frames; its program goes on at this interval, or as the browser allows. */
const hiddenInterval = 100;

/** The time of the last frame that any window has waited for. */
let lastFrame = 0;

/** Waits for the screen's next frame, for at most `timeout`. */
function nextFrame(timeout: number): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      cancelAnimationFrame(request);
      lastFrame = now();
      resolve();
    };
    const timer = setTimeout(finish, timeout);
    const request = requestAnimationFrame(finish);
  });
}

/** Makes the function with which one window waits until its next frame is due. */
export function createFrameWaiter(): (pacer: FramePacer, verticalSync: boolean) => Promise<void> {
  let shownFrame = lastFrame;
  return async (pacer, verticalSync) => {
    if (pacer.limit) {
      // Any of the screen's frames within half a period of the deadline will do, and moves more evenly.
      const slack = Math.min(500 / pacer.limit, 9);
      const deadline = pacer.advance(now());
      if (now() >= deadline - slack) return yieldToEventLoop();
      while (now() < deadline - slack) await nextFrame(deadline + slack - now());
      return;
    }
    // Windows that are displayed in turn share one frame.
    await (verticalSync && shownFrame === lastFrame ? nextFrame(hiddenInterval) : yieldToEventLoop());
    shownFrame = lastFrame;
  };
}
