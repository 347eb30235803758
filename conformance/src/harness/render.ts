import * as graphics from '@sfml-ts/graphics';
import { err } from '@sfml-ts/system';
import { VideoMode } from '@sfml-ts/window';
import { perform } from './perform.js';
import type { Library, Scene } from './scene.js';

/** Draws a scene with sfml-ts, and gives its RGBA bytes. Anything reported through `err` fails it. */
export async function render(scene: Scene, host: Pick<Library, 'file' | 'loseContext'>): Promise<Uint8Array> {
  const problems: string[] = [];
  const previous = err.redirect((message) => problems.push(message));
  try {
    const image = await perform({ ...graphics, ...host, VideoMode, placeOutlinesAs26: () => {} }, scene);
    if (problems.length > 0) throw new Error(problems.join('\n'));
    return image.getPixelsPtr();
  } finally {
    err.redirect(previous);
  }
}
