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

/** Each factor once for the source and once for the destination. Software drivers compile code for every mode. */
function grid(
  name: string,
  modeOf: (source: BlendMode.Factor, destination: BlendMode.Factor) => BlendMode,
): Scene {
  return scene(name, exact, (stage) => {
    drawBackdrop(stage);
    const texture = pattern(stage, 54, 90, { hasAlpha: true });
    for (const factor of range(FACTOR_COUNT)) {
      const blendMode = modeOf(factor, (factor * 3 + 4) % FACTOR_COUNT);
      stage.target.draw(sprite(stage, texture, { position: cell(factor, 5, 58, 95) }), blendMode);
    }
  });
}

export const blendingScenes = [
  preset('BlendAlpha', BlendAlpha),
  preset('BlendAdd', BlendAdd),
  preset('BlendMultiply', BlendMultiply),
  preset('BlendNone', BlendNone),
  preset('premultiplied alpha', new BlendMode(Factor.One, Factor.OneMinusSrcAlpha)),
  grid('every factor, added', (s, d) => new BlendMode(s, d, Equation.Add)),
  grid('every factor, subtracted', (s, d) => new BlendMode(s, d, Equation.Subtract)),
  grid('every factor, subtracted in reverse', (s, d) => new BlendMode(s, d, Equation.ReverseSubtract)),
  grid('separate factors and equations for alpha', (s, d) => new BlendMode(d, s, (s + d) % 3, s, d, s % 3)),
  scene('drawing on a transparent target', exact, (stage) => {
    stage.target.clear(new Color(200, 0, 100, 0));
    for (const i of range(6)) stage.target.draw(box(stage, [i * 35, i * 20, 110, 90], hue(i, 40 + i * 30)));
  }),
];
