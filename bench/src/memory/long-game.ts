// A program: breakout plays itself, and it prints how memory grew after the first frames.
import { Session } from '@sfml-ts/app-breakout/src/session.js';
import { Font, RenderWindow, View } from '@sfml-ts/graphics';
import { VideoMode } from '@sfml-ts/window';
import { runFrames } from '../graphics/frame-loop.js';
import { FONT } from '../graphics/scenes.js';
import { growthDuring } from './usage.js';

// The whole field in a small window: the same draws, without minutes spent in the rasteriser.
const window = new RenderWindow(new VideoMode(160, 120), 'Benchmark');
window.setView(new View({ x: 400, y: 300 }, { x: 800, y: 600 }));
const session = new Session(await Font.fromFile(FONT));
const play = (): void => {
  session.advance(1 / 60, 0);
  session.draw(window);
};

await runFrames(window, play, 10_000);
console.log(JSON.stringify(await growthDuring(() => runFrames(window, play, 50_000))));
window.close();
