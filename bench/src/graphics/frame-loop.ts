import { RenderWindow } from '@sfml-ts/graphics';
import { VideoMode } from '@sfml-ts/window';
import { HEIGHT, WIDTH } from './motion.js';
import type { DrawFrame } from './scenes.js';

export function openWindow(): RenderWindow {
  const window = new RenderWindow(new VideoMode(WIDTH, HEIGHT), 'Benchmark');
  window.setVerticalSyncEnabled(false);
  return window;
}

/** Runs an ordinary game loop, and gives the seconds that it took. */
export async function runFrames(window: RenderWindow, draw: DrawFrame, frames: number): Promise<number> {
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    while (window.pollEvent());
    window.clear();
    draw(window);
    await window.display();
  }
  return (performance.now() - start) / 1000;
}
