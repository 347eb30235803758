import { onTestFinished } from 'vitest';
import { err } from './err.js';

/** Collects what goes to `err` during the current test. */
export function captureErr() {
  const messages: string[] = [];
  const previous = err.redirect((message) => messages.push(message));
  onTestFinished(() => void err.redirect(previous));
  return messages;
}
