import { BlendNone, Color, PrimitiveType, Rect, type Texture } from '@sfml-ts/graphics';
import { scene, type Stage } from '../harness/scene.js';
import { cell, hue, pattern, patternPixels, PINK, quad, range, sprite, styled, TEAL, xy } from './props.js';

const exact = { exact: true };

function showAll(stage: Stage, textures: Texture[], scale = 2): void {
  textures.forEach((texture, i) => {
    stage.target.draw(sprite(stage, texture, { position: cell(i, 3, 96), scale: xy(scale) }));
  });
}

function showShrinking(stage: Stage, texture: Texture, top = 4): void {
  [0.7, 0.45, 0.3, 0.17, 0.08].forEach((scale, i) => {
    stage.target.draw(
      sprite(stage, texture, { position: xy(4 + i * 95 - i * i * 8, top), scale: xy(scale) }),
    );
  });
}

export const textureScenes = [
  scene('a repeated texture', exact, (stage) => {
    const texture = pattern(stage, 37, 23, { repeated: true });
    stage.target.draw(
      sprite(stage, texture, { position: xy(10), textureRect: new Rect(-50, -30, 280, 180) }),
    );
  }),
  scene('a repeated smooth texture, turned', (stage) => {
    const texture = pattern(stage, 13, 9, { repeated: true, smooth: true });
    const settings = { position: xy(40, -20), scale: xy(4), rotation: 12 };
    stage.target.draw(sprite(stage, texture, { ...settings, textureRect: new Rect(-5, -5, 60, 45) }));
  }),
  scene('textures of one pixel, one row and one column', exact, (stage) => {
    showAll(
      stage,
      [pattern(stage, 1, 1), pattern(stage, 7, 1), pattern(stage, 1, 7), pattern(stage, 3, 3)],
      12,
    );
  }),
  scene('a texture much wider than the target', exact, (stage) => {
    const texture = pattern(stage, 4001, 6);
    for (const i of range(14)) stage.target.draw(sprite(stage, texture, { position: xy(i * -290, i * 14) }));
  }),
  scene('mipmaps, smooth and not', exact, (stage) => {
    for (const smooth of [true, false]) {
      const texture = pattern(stage, 128, 128, { smooth });
      texture.generateMipmap();
      showShrinking(stage, texture, smooth ? 4 : 104);
    }
  }),
  scene('mipmaps of an odd size, turned', (stage) => {
    const texture = pattern(stage, 150, 91, { smooth: true, hasAlpha: true });
    texture.generateMipmap();
    stage.target.setView(styled(stage.target.getDefaultView(), { rotation: -20 }));
    showShrinking(stage, texture, 70);
  }),
  scene('an update ends the use of mipmaps', exact, (stage) => {
    const texture = pattern(stage, 128, 128, { smooth: true });
    texture.generateMipmap();
    showShrinking(stage, texture);
    texture.update(patternPixels(64, 64, { seed: 1 }), 64, 64, 10, 10);
    showShrinking(stage, texture, 104);
  }),
  scene('an sRGB texture', exact, (stage) => {
    const texture = styled(new stage.Texture(), { srgb: true });
    texture.loadFromImage(new stage.Image(40, 28, patternPixels(40, 28, { hasAlpha: true })));
    showAll(stage, [texture, pattern(stage, 40, 28, { hasAlpha: true })]);
  }),
  scene('areas of an image', exact, (stage) => {
    const image = new stage.Image(40, 28, patternPixels(40, 28));
    const areas = [
      new Rect(5, 3, 20, 17),
      new Rect(25, 10, 99, 99),
      new Rect(-5, -5, 20, 20),
      new Rect(9, 9, 0, 0),
    ];
    showAll(
      stage,
      areas.map((area) => stage.Texture.fromImage(image, area)),
    );
  }),
  scene('textures from files, whole and in part', exact, async (stage) => {
    const textures = range(6).map(() => new stage.Texture());
    for (const [i, texture] of textures.entries()) {
      const file = stage.file(`pattern.${['png', 'bmp', 'tga'][i % 3]}`);
      await texture.loadFromFile(file, i < 3 ? undefined : new Rect(i * 4, 9, 30, 25));
    }
    showAll(stage, textures, 1);
  }),
  scene('updates from pixels', exact, (stage) => {
    const texture = new stage.Texture(41, 29);
    texture.update(patternPixels(41, 29));
    texture.update(patternPixels(13, 7, { seed: 1, hasAlpha: true }), 13, 7, 28, 22);
    showAll(stage, [texture], 6);
  }),
  scene('updates from images', exact, (stage) => {
    const texture = new stage.Texture(41, 29);
    texture.update(new stage.Image(41, 29, TEAL));
    texture.update(new stage.Image(20, 15, patternPixels(20, 15)), 3, 11);
    showAll(stage, [texture], 6);
  }),
  scene('updates from textures', exact, (stage) => {
    const texture = pattern(stage, 41, 29);
    texture.update(pattern(stage, 10, 10, { seed: 1 }));
    texture.update(pattern(stage, 20, 9, { seed: 2, hasAlpha: true }), 18, 17);
    showAll(stage, [texture], 6);
  }),
  scene('textures cloned, swapped and read back', exact, (stage) => {
    const [first, second] = [pattern(stage, 40, 28, { smooth: true }), pattern(stage, 25, 35, { seed: 1 })];
    const clone = first.clone();
    first.update(new stage.Image(9, 9, PINK), 4, 4);
    first.swap(second);
    showAll(stage, [first, second, clone, stage.Texture.fromImage(second.copyToImage())]);
  }),
  scene('an empty texture counts as none', exact, (stage) => {
    stage.target.draw(quad([40, 40, 200, 100], [TEAL]), PrimitiveType.Quads, new stage.Texture());
  }),
  scene('images masked, flipped and copied', exact, (stage) => {
    const image = new stage.Image(70, 45, TEAL);
    const stamp = new stage.Image(24, 20, patternPixels(24, 20, { hasAlpha: true }));
    image.copy(stamp, 2, 2);
    stamp.flipHorizontally();
    image.copy(stamp, 30, 4, new Rect(3, 2, 15, 18), true);
    stamp.flipVertically();
    image.copy(stamp, 55, 32, new Rect(), true);
    for (const i of range(20)) image.setPixel(5 + i * 2, 38, hue(i));
    image.setPixel(0, 44, Color.Red);
    image.createMaskFromColor(TEAL, 90);
    stage.target.draw(sprite(stage, stage.Texture.fromImage(image), { scale: xy(4) }), BlendNone);
  }),
];
