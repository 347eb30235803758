// A program. Arguments: the scene's options as JSON, the number of frames, and a file for the last picture.
import { writeFileSync } from 'node:fs';
import { openWindow, runFrames } from './frame-loop.js';
import { WARM_UP_FRAMES } from './motion.js';
import { createScene, type SceneOptions } from './scenes.js';

const [options, frames, output] = process.argv.slice(2);
const window = openWindow();
const draw = await createScene(JSON.parse(options) as SceneOptions);
await runFrames(window, draw, WARM_UP_FRAMES);
const seconds = await runFrames(window, draw, Number(frames));

window.clear();
draw(window);
writeFileSync(output, window.capture().getPixelsPtr());
window.close();
console.log(JSON.stringify({ value: Number(frames) / seconds, output }));
