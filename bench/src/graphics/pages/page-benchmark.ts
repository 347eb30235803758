import { WARM_UP_FRAMES } from '../motion.js';

/** What a benchmark page reports. */
export interface PageResult {
  readonly framesPerSecond: number;
  /** The processor time of the page's thread for a frame, in milliseconds. */
  readonly scriptTime: number;
  /** The last frame, as a PNG data URL. */
  readonly picture: string;
}

/** Given by the harness: the processor time that this thread has used, in milliseconds. */
declare function threadTime(): Promise<number>;

const query = new URLSearchParams(location.search);
export const [count, textures, size, frames] = ['count', 'textures', 'size', 'frames'].map((name) =>
  Number(query.get(name)),
);

/** Times `drawFrame`, which gives a promise of the next animation frame, and leaves the result on the page. */
export async function runPage(drawFrame: () => Promise<unknown>): Promise<void> {
  const canvas = document.querySelector('canvas') as HTMLCanvasElement;
  const gl = canvas.getContext('webgl2') as WebGL2RenderingContext;
  // Reading a pixel waits for the GPU process, so that no frame is counted before it is drawn.
  const finish = (): void => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  for (let frame = 0; frame < WARM_UP_FRAMES; frame++) await drawFrame();
  finish();

  // Not the clock on the wall: with a software GPU, that mostly measures who else wanted the core.
  const timeBefore = await threadTime();
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) await drawFrame();
  finish();
  const framesPerSecond = (1000 * frames) / (performance.now() - start);
  const scriptTime = ((await threadTime()) - timeBefore) / frames;
  void drawFrame();
  const result: PageResult = { framesPerSecond, scriptTime, picture: canvas.toDataURL() };
  Object.assign(globalThis, { result });
}
