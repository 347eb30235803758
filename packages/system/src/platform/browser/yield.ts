let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/** A message is a new task at once, where nested timers wait 4 ms, or a second in a hidden tab. */
export function yieldToEventLoop(): Promise<void> {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => waiting.shift()?.();
  }
  channel.port2.postMessage(undefined);
  return new Promise((resolve) => waiting.push(resolve));
}
