// Loaded before an app, to give any of them --frames and --screenshot.
import { RenderWindow } from '@sfml-ts/graphics';
import { isMainThread } from 'node:worker_threads';

/** @type {{ frames: number, screenshot?: string }} */
const { frames, screenshot } = JSON.parse(String(new URL(import.meta.url).searchParams.get('options')));
const { display } = RenderWindow.prototype;
/** @type {RenderWindow | undefined} */
let first;
let shown = 0;

RenderWindow.prototype.display = async function () {
  if (this !== (first ??= this) || ++shown < frames) return display.call(this);
  if (screenshot && !(await this.capture().saveToFile(screenshot))) process.exit(1);
  console.log(`Ran ${frames} frames${screenshot ? `, and saved the last as ${screenshot}` : ''}.`);
  process.exit(0);
};

process.on('exit', (status) => {
  if (!isMainThread || status !== 0 || shown >= frames) return;
  console.error(`The app ended after ${shown} of ${frames} frames.`);
  process.exitCode = 1;
});
