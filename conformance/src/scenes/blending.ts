import { BlendAdd, BlendAlpha, BlendMode, BlendMultiply, BlendNone, Color } from '@sfml-ts/graphics';
import { scene, type Scene, type Stage } from '../harness/scene.js';
import { box, cell, hue, pattern, range, sprite, xy } from './props.js';

const { Factor, Equation } = BlendMode;
const FACTOR_COUNT = 10;
const exact = { exact: true };

/** Colours and alphas of every kind to blend with. */
function drawBackdrop(stage: Stage): void {
  const texture = pattern(stage, 15, 10, { hasAlpha: true, repeated: true, seed: 1 });
  const backdrop = sprite(stage, texture, { textureRect: { left: 0, top: 0, width: 300, height: 200 } });
  stage.target.draw(backdrop, BlendNone);
}

function preset(name: string, blendMode: BlendMode): Scene {
  return scene(name, exact, (stage) => {
    drawBackdrop(stage);
    stage.target.draw(sprite(stage, pattern(stage, 90, 70, { hasAlpha: true }), { scale: xy(2) }), blendMode);
    for (const i of range(4))
      stage.target.draw(box(stage, [120 + i * 25, 60 + i * 20, 90, 70], hue(i, i * 80)), blendMode);
  });
}

/** One cell for each pair of factors. */
function grid(
  name: string,
  modeOf: (source: BlendMode.Factor, destination: BlendMode.Factor) => BlendMode,
): Scene {
  return scene(name, exact, (stage) => {
    drawBackdrop(stage);
    const texture = pattern(stage, 28, 18, { hasAlpha: true });
    for (const i of range(FACTOR_COUNT ** 2)) {
      const blendMode = modeOf(i % FACTOR_COUNT, Math.floor(i / FACTOR_COUNT));
      stage.target.draw(sprite(stage, texture, { position: cell(i, FACTOR_COUNT, 30, 20, 1) }), blendMode);
    }
  });
}

export const blendingScenes = [
  preset('BlendAlpha', BlendAlpha),
  preset('BlendAdd', BlendAdd),
  preset('BlendMultiply', BlendMultiply),
  preset('BlendNone', BlendNone),
  preset('premultiplied alpha', new BlendMode(Factor.One, Factor.OneMinusSrcAlpha)),
  grid('every pair of factors, added', (s, d) => new BlendMode(s, d, Equation.Add)),
  grid('every pair of factors, subtracted', (s, d) => new BlendMode(s, d, Equation.Subtract)),
  grid(
    'every pair of factors, subtracted in reverse',
    (s, d) => new BlendMode(s, d, Equation.ReverseSubtract),
  ),
  grid('separate factors and equations for alpha', (s, d) => new BlendMode(d, s, (s + d) % 3, s, d, s % 3)),
  scene('drawing on a transparent target', exact, (stage) => {
    stage.target.clear(new Color(200, 0, 100, 0));
    for (const i of range(6)) stage.target.draw(box(stage, [i * 35, i * 20, 110, 90], hue(i, 40 + i * 30)));
  }),
];
