import { now, yieldToEventLoop } from '@sfml-ts/system/internal';
import type { FramePacer } from '../../window/frame-pacer.js';

/** The most milliseconds that drawing may run ahead of the screen. More would bury a slow GPU in work. */
const maximumLead = 50;

let upcoming: Promise<void> | undefined;
let requestTime = 0;
let frameCount = 0;

/** The screen's next frame. A page that is out of sight gets none, so a timer stands in. */
function nextFrame(): Promise<void> {
  return (upcoming ??= new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      cancelAnimationFrame(request);
      upcoming = undefined;
      frameCount++;
      resolve();
    };
    const timer = setTimeout(finish, document.hidden ? 100 : 1000);
    const request = requestAnimationFrame(finish);
    requestTime = now();
  }));
}

/** Any of the screen's frames that is close to the deadline will do, and moves more evenly than a timer. */
async function waitUntil(deadline: number, slack: number): Promise<void> {
  if (now() >= deadline - slack) return yieldToEventLoop();
  const latest = new Promise((resolve) => setTimeout(resolve, deadline + slack - now(), true));
  while (!(await Promise.race([nextFrame(), latest])) && now() < deadline - slack);
}

/** Makes the function with which one window waits until its next frame is due. */
export function createFrameWaiter(): (pacer: FramePacer, verticalSync: boolean) => Promise<void> {
  let shownFrame = frameCount;
  return async (pacer, verticalSync) => {
    const frame = nextFrame();
    if (pacer.limit) await waitUntil(pacer.advance(now()), Math.min(500 / pacer.limit, 9));
    // Windows that are displayed in turn share one frame.
    else await (verticalSync && shownFrame === frameCount ? frame : yieldToEventLoop());
    if (upcoming && now() - requestTime > maximumLead && !document.hidden) await upcoming;
    shownFrame = frameCount;
  };
}
