let holds = 0;
let anchor: NodeJS.Timeout | undefined;
let due: (() => void) | undefined;
let isExitHooked = false;

/** Sockets are never referenced. One timer stands in for all that are waited on. */
export function holdProcess(change: 1 | -1): void {
  anchor ??= setInterval(() => undefined, 2 ** 30);
  holds += change;
  if (holds > 0) anchor.ref();
  else anchor.unref();
}

function runDue(): void {
  const callback = due;
  due = undefined;
  callback?.();
}

/** Only one callback is ever pending. Running it on exit saves what was sent just before `process.exit()`. */
export function afterTurn(callback: () => void): void {
  if (!isExitHooked) process.on('exit', runDue);
  isExitHooked = true;
  due = callback;
  process.nextTick(runDue);
}
