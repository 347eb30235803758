import { startDisplay } from '@sfml-ts/testing';
import type { SceneOptions } from '../graphics/scenes.js';
import type { Benchmark, Measurement } from '../harness/benchmark.js';
import { runNode } from '../harness/programs.js';
import { figure, median } from '../harness/statistics.js';
import type { SceneCost } from './scene-cost.js';
import type { Growth } from './usage.js';

async function runWithDisplay<Result>(program: string, ...args: string[]): Promise<Result> {
  const { env, stop } = await startDisplay();
  return runNode<Result>(new URL(program, import.meta.url), args, env).finally(stop);
}

/** Until then V8 is still compiling what runs once a frame, and its code counts as allocated. */
const FRAMES_UNTIL_COMPILED = 300;

const costOf = (options: SceneOptions, warmUpFrames: number = 60): Promise<SceneCost> =>
  runWithDisplay('scene-cost.ts', JSON.stringify(options), String(warmUpFrames));

function measurementsOf(options: SceneOptions): Measurement[] {
  const { scene, count } = options;
  const counted = `${count.toLocaleString('en')} ${scene}`;
  const allocation: Measurement = {
    id: `allocation-${scene}`,
    work: `Allocated in a steady frame of ${counted}`,
    target: 'under 1 byte an object',
    async measure() {
      const { allocatedPerFrame } = await costOf(options, FRAMES_UNTIL_COMPILED);
      const result = `${figure(allocatedPerFrame / 1000)} KB, or ${figure(allocatedPerFrame / count)} bytes an object`;
      return { result, met: allocatedPerFrame < count };
    },
  };
  const scaling: Measurement = {
    id: `scaling-${scene}`,
    work: `Ten times ${counted}`,
    target: '≤ 11× each',
    async measure() {
      const pairs: [SceneCost, SceneCost][] = [];
      for (let round = 0; round < 3; round++)
        pairs.push([await costOf(options), await costOf({ ...options, count: count * 10 })]);
      const time = median(pairs.map(([few, many]) => many.secondsPerFrame / few.secondsPerFrame));
      const memory = median(pairs.map(([few, many]) => many.bytes / few.bytes));
      return {
        result: `${figure(time)}× the time, ${figure(memory)}× the memory`,
        met: time <= 11 && memory <= 11,
      };
    },
  };
  return [allocation, scaling];
}

function flatMemory(id: string, work: string): Measurement {
  return {
    id,
    work,
    target: 'flat: under 1 MB live, 16 MB resident',
    async measure() {
      const { live, resident } = await runWithDisplay<Growth>(`${id}.ts`);
      return {
        result: `${(live / 1e6).toFixed(2)} MB live, ${(resident / 1e6).toFixed(1)} MB resident`,
        met: live < 1e6 && resident < 16e6,
      };
    },
  };
}

export const benchmarks: Benchmark[] = [
  ...measurementsOf({ scene: 'sprites', count: 20_000, textures: 8, size: 4 }),
  ...measurementsOf({ scene: 'shapes', count: 5000, textures: 0, size: 8 }),
  flatMemory('long-game', 'Growth over 50,000 frames of breakout'),
  flatMemory('texture-churn', 'Growth over 10,000 textures of 256×256, drawn and disposed'),
];
