import type { Gate } from './gate.js';

/** A gate without shared memory: the launching thread takes the mutex on this thread's behalf. */
export class MessageGate implements Gate {
  constructor(private readonly port: MessagePort) {}

  enter(): Promise<void> {
    return new Promise((resolve) => {
      this.port.onmessage = () => resolve();
      this.port.postMessage('enter');
    });
  }

  leave(): void {
    this.port.postMessage('leave');
  }
}

/** Answers the {@link MessageGate} at the other end of `port`. Gives a function that stops, and lets go. */
export function serveGate(port: MessagePort, gate: Gate): () => void {
  let isServing = true;
  let isInside = false;
  const leave = (): void => {
    if (isInside) gate.leave();
    isInside = false;
  };
  port.onmessage = async ({ data }) => {
    if (data === 'leave') return leave();
    await gate.enter();
    isInside = true;
    if (isServing) port.postMessage('entered');
    else leave();
  };
  return () => {
    isServing = false;
    port.close();
    leave();
  };
}
