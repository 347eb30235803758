import { Color, Rect, type RenderTexture } from '@sfml-ts/graphics';
import { scene, type SceneOptions, type Stage } from '../harness/scene.js';
import {
  box,
  cell,
  drawStillLife,
  faded,
  hue,
  ORANGE,
  pattern,
  PINK,
  range,
  sprite,
  styled,
  TEAL,
  xy,
} from './props.js';

const exact = { exact: true };

/** A small picture of unrotated things, different on every side. */
function sketch(stage: Stage, settings: SceneOptions['settings'] = {}): RenderTexture {
  const canvas = new stage.RenderTexture(90, 60, settings);
  canvas.clear(faded(TEAL, 120));
  canvas.draw(sprite(stage, pattern(stage), { position: xy(4) }));
  canvas.draw(box(stage, [35, 25, 50, 20], faded(ORANGE, 200)));
  canvas.display();
  return canvas;
}

export const renderTextureScenes = [
  scene('a render texture, whole, in part and flipped', exact, (stage) => {
    const texture = sketch(stage).getTexture();
    [new Rect(0, 0, 90, 60), new Rect(10, 5, 50, 30), new Rect(90, 60, -90, -60)].forEach(
      (textureRect, i) => {
        stage.target.draw(sprite(stage, texture, { position: xy(5 + i * 100, 20 + i * 40), textureRect }));
      },
    );
  }),
  scene('a render texture, smooth and repeated', exact, (stage) => {
    const texture = styled(sketch(stage), { smooth: true, repeated: true }).getTexture();
    stage.target.draw(sprite(stage, texture, { textureRect: new Rect(-30, -20, 200, 130), scale: xy(1.45) }));
  }),
  scene('a render texture, turned', (stage) => {
    stage.target.draw(
      sprite(stage, sketch(stage).getTexture(), { position: xy(90, 5), scale: xy(2.1), rotation: 19 }),
    );
  }),
  scene('a render texture with mipmaps', (stage) => {
    const canvas = styled(new stage.RenderTexture(300, 200, {}), { smooth: true });
    canvas.clear(Color.Blue);
    drawStillLife(stage, canvas);
    canvas.display();
    canvas.generateMipmap();
    [0.4, 0.22, 0.1].forEach((scale, i) => {
      stage.target.draw(
        sprite(stage, canvas.getTexture(), { position: xy(5 + i * 125, 50), scale: xy(scale) }),
      );
    });
  }),
  scene('an antialiased render texture', (stage) => {
    const canvas = new stage.RenderTexture(300, 200, { antialiasingLevel: 4, depthBits: 24, stencilBits: 8 });
    canvas.clear(Color.Transparent);
    canvas.setView(styled(canvas.getDefaultView(), { rotation: 10 }));
    drawStillLife(stage, canvas);
    canvas.display();
    stage.target.draw(new stage.Sprite(canvas.getTexture()));
  }),
  scene('a render texture with depth and stencil', exact, (stage) => {
    stage.target.draw(
      sprite(stage, sketch(stage, { depthBits: 24, stencilBits: 8 }).getTexture(), { scale: xy(3) }),
    );
  }),
  scene('a render texture copied to textures and images', exact, (stage) => {
    const texture = sketch(stage).getTexture();
    const patched = pattern(stage, 120, 80, { seed: 1 });
    patched.update(texture, 25, 5);
    [patched, texture.clone(), stage.Texture.fromImage(texture.copyToImage())].forEach((copy, i) => {
      stage.target.draw(sprite(stage, copy, { position: cell(i, 2, 140, 95) }));
    });
  }),
  scene('a render texture created again at another size', exact, (stage) => {
    const canvas = sketch(stage);
    stage.target.draw(new stage.Sprite(canvas.getTexture()));
    canvas.create(150, 110);
    canvas.clear(PINK);
    canvas.draw(box(stage, [100, 10, 40, 70], ORANGE));
    canvas.display();
    stage.target.draw(sprite(stage, canvas.getTexture(), { position: xy(120, 70) }));
  }),
  scene('two render textures drawn into each other in turn', exact, (stage) => {
    const canvases = range(2).map(() => new stage.RenderTexture(300, 200, {}));
    for (const canvas of canvases) canvas.clear();
    for (const i of range(9)) {
      const [from, to] = [canvases[i % 2], canvases[1 - (i % 2)]];
      from.draw(box(stage, [10, 10, 50, 40], hue(i)));
      from.display();
      to.draw(sprite(stage, from.getTexture(), { position: xy(25, 15), color: faded(Color.White, 235) }));
      to.display();
    }
    stage.target.draw(new stage.Sprite(canvases[1].getTexture()));
  }),
];
