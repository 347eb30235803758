import type { Scene } from '../harness/scene.js';
import { batchingScenes } from './batching.js';
import { blendingScenes } from './blending.js';
import { byHandScenes } from './by-hand.js';
import { primitiveScenes } from './primitives.js';
import { range } from './props.js';
import { randomMixedScene, randomUprightScene } from './random.js';
import { rawGlScenes } from './raw-gl.js';
import { renderTextureScenes } from './render-textures.js';
import { shaderScenes } from './shaders.js';
import { shapeScenes } from './shapes.js';
import { spriteScenes } from './sprites.js';
import { textScenes } from './text.js';
import { textureScenes } from './textures.js';
import { viewScenes } from './views.js';
import { inWindows, windowScenes } from './windows.js';

const scenes = [
  shapeScenes,
  spriteScenes,
  viewScenes,
  blendingScenes,
  primitiveScenes,
  textureScenes,
  renderTextureScenes,
  textScenes,
  shaderScenes,
  batchingScenes,
  rawGlScenes,
  byHandScenes,
  windowScenes,
].flat();

export const namedScenes: readonly Scene[] = [
  ...scenes,
  ...inWindows(scenes, [
    'rectangles with edges through pixel centres',
    'points on pixel corners and centres',
    'lines along pixel edges and centres',
    'plain text',
    'a render texture drawn, redrawn and drawn again',
  ]),
  // Their pixels fall exactly between two texels.
  ...inWindows(
    scenes,
    ['sprites at half-pixel positions', 'sprites scaled by fractions', 'a split screen with a map'],
    { offscreenIn: ['Chromium'] },
  ),
];

/** Two scenes for each seed from `first` to `last`. */
export function randomScenes(first: number, last: number): Scene[] {
  return range(last - first + 1).flatMap((i) => [randomUprightScene(first + i), randomMixedScene(first + i)]);
}

export function findScene(name: string): Scene {
  const seed = Number(name.split(' ').at(-1));
  const found = [...namedScenes, ...randomScenes(seed, seed)].find((scene) => scene.name === name);
  if (!found) throw new Error(`There is no scene "${name}".`);
  return found;
}
