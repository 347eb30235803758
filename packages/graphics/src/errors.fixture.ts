import { err } from '@sfml-ts/system';
import { onTestFinished } from 'vitest';

/** Collects what goes to `err` until the test ends. */
export function captureErrors() {
  const messages: string[] = [];
  const previous = err.redirect((message) => messages.push(message));
  onTestFinished(() => void err.redirect(previous));
  return messages;
}
