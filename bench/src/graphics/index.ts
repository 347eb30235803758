import type { Benchmark } from '../harness/benchmark.js';
import { againstBareLoop, againstPixi, pageWeight } from './browser.js';
import { againstCpp } from './native.js';
import type { SceneOptions } from './scenes.js';
import { startUp } from './start-up.js';

const sprites = (textures: number): SceneOptions => ({ scene: 'sprites', count: 20_000, textures, size: 4 });
const shapes: SceneOptions = { scene: 'shapes', count: 5000, textures: 0, size: 8 };
const tiles = { count: 256, textures: 1, size: 16 };

export const benchmarks: Benchmark[] = [
  againstCpp('sprites-1', '20,000 moving, rotating 4×4 sprites, 1 texture', sprites(1), 40, 1.4),
  againstCpp('sprites-8', 'The same, 8 textures in turn', sprites(8), 20, 3),
  againstCpp('sprites-64', 'The same, 64 textures in turn', sprites(64), 20, 2),
  againstCpp('sprites-large', '5,000 sprites of 32×32', { ...sprites(1), count: 5000, size: 32 }, 20, 0.95),
  againstCpp('shapes', '5,000 outlined circles and rectangles, 8 pixels across', shapes, 20, 1.5),
  againstCpp(
    'labels',
    '1,000 labels that change every frame',
    { scene: 'labels', count: 1000, textures: 1, size: 10 },
    100,
    1.2,
  ),
  againstCpp(
    'tile-array',
    'A static 256×256 map of 16-pixel tiles as a VertexArray',
    { scene: 'tile-array', ...tiles },
    100,
    0.95,
  ),
  againstCpp('tile-buffer', 'The same as a VertexBuffer', { scene: 'tile-buffer', ...tiles }, 100, 0.95),
  againstCpp(
    'tile-whole',
    'The same with tiles of 2 pixels, all in view',
    { scene: 'tile-buffer', ...tiles, size: 2 },
    40,
    0.95,
  ),
  ...[1, 8, 64].flatMap(againstPixi),
  againstBareLoop,
  pageWeight,
  startUp,
];
