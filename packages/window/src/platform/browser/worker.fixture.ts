// Draws without a page, then tries to open a window.
import { fill, pixelAt } from '../../gl/drawing.fixture.js';
import { Context, VideoMode, Window } from '../../index.js';

const gl = new Context().getGl();
fill(gl, 1, 0, 0);
const pixel = pixelAt(gl, 0, 0);
try {
  new Window(new VideoMode(4, 4), '');
  postMessage({ pixel });
} catch (error) {
  postMessage({ pixel, refusal: (error as Error).message });
}
