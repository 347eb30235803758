import { Color, Rect } from '@sfml-ts/graphics';
import { scene } from '../harness/scene.js';
import { cell, frame, hue, pattern, range, sprite, styled, xy } from './props.js';

const exact = { exact: true };

export const spriteScenes = [
  scene('sprites', exact, (stage) => {
    const texture = pattern(stage);
    for (const i of range(14))
      stage.target.draw(sprite(stage, texture, { position: xy(i * 23 - 15, i * 15 - 10) }));
  }),
  scene('tinted and translucent sprites', exact, (stage) => {
    const texture = pattern(stage, 60, 50, { hasAlpha: true });
    for (const i of range(24)) {
      stage.target.draw(sprite(stage, texture, { position: cell(i, 6, 45), color: hue(i, 255 - i * 9) }));
    }
  }),
  scene('sprites at fractional positions', exact, (stage) => {
    const texture = pattern(stage);
    for (const i of range(30)) {
      const position = cell(i, 6, 48, 37).add(xy(i * 0.07 + 0.02, i * 0.13 + 0.02));
      stage.target.draw(sprite(stage, texture, { position }));
    }
  }),
  scene('sprites at half-pixel positions', exact, (stage) => {
    const textures = [pattern(stage), pattern(stage, 32, 32)];
    for (const i of range(30)) {
      stage.target.draw(sprite(stage, textures[i % 2], { position: cell(i, 6, 48, 37, 4.5) }));
    }
  }),
  scene('sprites scaled by whole numbers', exact, (stage) => {
    const texture = pattern(stage, 21, 13);
    [xy(2), xy(3), xy(5, 1), xy(1, 6)].forEach((scale, i) => {
      stage.target.draw(sprite(stage, texture, { position: cell(i, 2, 140, 90), scale }));
    });
  }),
  scene('sprites scaled by fractions', exact, (stage) => {
    const texture = pattern(stage);
    [0.25, 0.5, 0.77, 1.1, 1.5, 2.3].forEach((factor, i) => {
      stage.target.draw(sprite(stage, texture, { position: cell(i, 3, 95), scale: xy(factor) }));
    });
  }),
  scene('negative scales', exact, (stage) => {
    const texture = pattern(stage);
    for (const scale of [xy(3, 3), xy(-3, 3), xy(3, -3), xy(-3, -3)]) {
      stage.target.draw(sprite(stage, texture, { position: xy(150, 100), origin: xy(-1), scale }));
    }
  }),
  scene('texture rectangles', exact, (stage) => {
    const texture = pattern(stage, 64, 48);
    for (const i of range(12)) {
      const piece = new stage.Sprite(texture, new Rect((i % 4) * 16, (i >> 2) * 16, 16, 16));
      stage.target.draw(styled(piece, { position: cell(11 - i, 4, 70, 60), scale: xy(3) }));
    }
  }),
  scene('flipped texture rectangles', exact, (stage) => {
    const texture = pattern(stage);
    const flipped = [new Rect(40, 0, -40, 28), new Rect(0, 28, 40, -28), new Rect(30, 20, -25, -15)];
    [...flipped, ...flipped].forEach((textureRect, i) => {
      const settings = { position: cell(i, 3, 95), textureRect, scale: xy(i < 3 ? 2 : -2, 2) };
      stage.target.draw(sprite(stage, texture, { ...settings, origin: xy(i < 3 ? 0 : 40, 0) }));
    });
  }),
  scene('a texture rectangle beyond a texture that does not repeat', exact, (stage) => {
    stage.target.draw(
      sprite(stage, pattern(stage), { textureRect: new Rect(-50, -30, 140, 90), scale: xy(2) }),
    );
  }),
  scene('smooth sprites', exact, (stage) => {
    const texture = pattern(stage, 40, 28, { smooth: true, hasAlpha: true });
    [0.6, 1, 1.7, 3.2].forEach((factor, i) => {
      stage.target.draw(sprite(stage, texture, { position: cell(i, 2, 140, 90, 8.3), scale: xy(factor) }));
    });
  }),
  scene('rotated sprites', (stage) => {
    const texture = pattern(stage);
    for (const i of range(12)) {
      const settings = { position: cell(i, 4, 72, 62, 40), origin: xy(20, 14), scale: xy(1.4) };
      stage.target.draw(sprite(stage, texture, { ...settings, rotation: i * 31 + 5 }));
    }
  }),
  scene('rotated smooth sprites, and their bounds', (stage) => {
    const texture = pattern(stage, 40, 28, { smooth: true, hasAlpha: true });
    for (const i of range(3)) {
      const turned = sprite(stage, texture, {
        position: xy(60 + i * 95, 60),
        scale: xy(2, 1.5),
        rotation: 20 + i * 35,
      });
      stage.target.draw(turned);
      stage.target.draw(frame(stage, turned.getGlobalBounds()));
    }
  }),
  scene(
    'a sprite keeps its rectangle unless told to reset it, and shows nothing without a texture',
    exact,
    (stage) => {
      const [small, large] = [pattern(stage, 20, 14), pattern(stage, 60, 40, { seed: 2 })];
      const shown = styled(new stage.Sprite(), { color: Color.Yellow, scale: xy(2) });
      const steps = [
        () => {},
        () => shown.setTexture(small),
        () => shown.setTexture(large),
        () => shown.setTexture(large, true),
      ];
      for (const step of steps) {
        step();
        stage.target.draw(shown);
        shown.move(50, 35);
      }
    },
  ),
  scene('a tile map', exact, (stage) => {
    const tile = sprite(stage, pattern(stage, 40, 40));
    for (const i of range(600)) {
      const textureRect = new Rect(((i * 7) % 4) * 10, ((i * i) % 4) * 10, 10, 10);
      stage.target.draw(styled(tile, { textureRect, position: cell(i, 30, 10, 10, 0) }));
    }
  }),
];
