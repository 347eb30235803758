// Loaded before an app, to give any of them --frames and --screenshot.
import { RenderWindow } from '@sfml-ts/graphics';
import { isMainThread } from 'node:worker_threads';

/** @type {{ frames: number, screenshot?: string }} */
const { frames, screenshot } = JSON.parse(String(new URL(import.meta.url).searchParams.get('options')));
const { display } = RenderWindow.prototype;
/** Each window's count of frames. */
const counts = new WeakMap();
let shown = 0;

RenderWindow.prototype.display = async function () {
  counts.set(this, (counts.get(this) ?? 0) + 1);
  shown = Math.max(shown, counts.get(this));
  if (counts.get(this) < frames) return display.call(this);
  if (screenshot && !(await this.capture().saveToFile(screenshot))) process.exit(1);
  console.log(`Stopped at frame ${frames}${screenshot ? `, and saved it as ${screenshot}` : ''}.`);
  process.exit(0);
};

process.on('exit', (status) => {
  if (!isMainThread || status !== 0 || shown >= frames) return;
  console.error(`The app ended after ${shown} of ${frames} frames.`);
  process.exitCode = 1;
});
