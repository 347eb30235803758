import { beforeAll, describe, expect, test } from 'vitest';
import { difference, drawInChromium, drawWithCpp } from './compare.fixture.js';
import { languageScenes } from './language-scenes.fixture.js';
import { pipelineScenes } from './pipeline-scenes.fixture.js';
import { drawScenes } from './scene.fixture.js';

const scenes = [...pipelineScenes, ...languageScenes];
let cpp: number[][];
let node: (number[] | string)[];
let chromium: (number[] | string)[];

beforeAll(async () => {
  [cpp, chromium] = await Promise.all([drawWithCpp(scenes), drawInChromium(scenes)]);
  node = drawScenes(scenes);
});

describe.each(scenes.map((scene, index) => ({ ...scene, index })))('$name', ({ index, geometry }) => {
  test("has C++ SFML's pixels on Node", () => {
    const background = cpp[index].map((_, channel) => [10, 20, 30, 255][channel % 4]);
    expect(cpp[index]).not.toEqual(background);
    expect(difference(node[index], cpp[index])).toBeOneOf([0, 1]);
  });

  test(geometry ? 'is refused in Chromium' : "has C++ SFML's pixels in Chromium", () => {
    if (geometry) expect(chromium[index]).toMatch(/WebGL has no geometry shaders.*isGeometryAvailable/);
    else expect(difference(chromium[index], cpp[index])).toBeOneOf([0, 1]);
  });
});
