// A program that prints what a scene costs. Arguments: its options as JSON, and the frames that warm it up.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { openWindow, runFrames } from '../graphics/frame-loop.js';
import { createScene, type SceneOptions } from '../graphics/scenes.js';
import { liveBytes } from './usage.js';

export interface SceneCost {
  readonly secondsPerFrame: number;
  readonly allocatedPerFrame: number;
  readonly bytes: number;
}

const FRAMES = 30;
const window = openWindow();
const empty = liveBytes();
const draw = await createScene(JSON.parse(process.argv[2]) as SceneOptions);
await runFrames(window, draw, Number(process.argv[3]));
const bytes = liveBytes() - empty;

// What was allocated is what is there now, less what was there before, plus what collections took in between.
const profiler = new GCProfiler();
profiler.start();
const before = getHeapStatistics().used_heap_size;
const seconds = await runFrames(window, draw, FRAMES);
let allocated = getHeapStatistics().used_heap_size - before;
for (const { beforeGC, afterGC } of profiler.stop().statistics) {
  allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
}
window.close();
const cost: SceneCost = { secondsPerFrame: seconds / FRAMES, allocatedPerFrame: allocated / FRAMES, bytes };
console.log(JSON.stringify(cost));
