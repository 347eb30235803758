import { openWindow } from '../frame-loop.js';
import { createScene } from '../scenes.js';
import { count, runPage, size, textures } from './page-benchmark.js';

const window = openWindow();
window.setVerticalSyncEnabled(true);
const draw = await createScene({ scene: 'sprites', count, textures, size });

await runPage(() => {
  window.clear();
  draw(window);
  return window.display();
});
