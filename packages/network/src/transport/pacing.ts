import { now, yieldToEventLoop } from '@sfml-ts/system/internal';

// A loop that awaits only settled promises starves the event loop, and with it all timers and sockets.

const longestRunMs = 2;
let turn = 0;
let lastYield = 0;

/** Counts the turns of the event loop that the sockets have waited out. */
export function currentTurn(): number {
  return turn;
}

/** Whether the sockets have not given way to the event loop for a while. */
export function isYieldDue(): boolean {
  return now() - lastYield > longestRunMs;
}

/** Lets timers run and data arrive. */
export async function giveWay(): Promise<void> {
  await yieldToEventLoop();
  turn++;
  lastYield = now();
}
