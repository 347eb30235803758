import { BlendAdd, BlendMultiply, PrimitiveType, Rect, Vertex, type RenderWindow } from '@sfml-ts/graphics';
import { Style } from '@sfml-ts/window';
import { scene, type Scene, type SceneOptions } from '../harness/scene.js';
import {
  box,
  bufferOf,
  drawStillLife,
  font,
  fragmentShader,
  hue,
  ORANGE,
  pattern,
  PINK,
  quad,
  range,
  sprite,
  styled,
  TEAL,
  xy,
} from './props.js';

const window = { window: true };
const exactWindow = { window: true, exact: true };

/** Scenes of other groups again, in a window, whose rows run the other way in some drivers. */
export function inWindows(scenes: readonly Scene[], names: string[], options: SceneOptions = {}): Scene[] {
  return names.map((name) => {
    const original = scenes.find((candidate) => candidate.name === name);
    if (!original) throw new Error(`There is no scene "${name}".`);
    return { ...original, ...options, name: `${name}, in a window`, window: true };
  });
}

export const windowScenes = [
  scene('a window', window, (stage) => drawStillLife(stage)),
  scene(
    'an antialiased window',
    { window: true, settings: { antialiasingLevel: 4 }, offscreenIn: ['Node', 'Chromium'] },
    (stage) => {
      stage.target.setView(styled(stage.target.getDefaultView(), { rotation: 10 }));
      drawStillLife(stage);
    },
  ),
  scene('an sRGB window', { window: true, settings: { sRgbCapable: true } }, (stage) => drawStillLife(stage)),
  scene('blending in a window', exactWindow, (stage) => {
    for (const i of range(9)) {
      stage.target.draw(
        box(stage, [i * 22, i * 13, 110, 90], hue(i, 150)),
        i % 3 === 2 ? BlendMultiply : BlendAdd,
      );
    }
  }),
  scene('the third frame of a window', exactWindow, async (stage) => {
    const picture = sprite(stage, pattern(stage), { scale: xy(2) });
    for (const i of range(3)) {
      if (i > 0) await (stage.target as RenderWindow).display();
      stage.target.clear(hue(i));
      stage.target.draw(styled(picture, { position: xy(i * 60, i * 40) }));
    }
  }),
  scene('a texture updated from a window', exactWindow, (stage) => {
    stage.target.draw(sprite(stage, pattern(stage), { position: xy(20, 10), scale: xy(4) }));
    const texture = new stage.Texture(300, 200);
    texture.update(stage.target as RenderWindow);
    stage.target.clear(TEAL);
    stage.target.draw(
      sprite(stage, texture, { position: xy(60, 50), textureRect: new Rect(10, 5, 200, 130) }),
    );
  }),
  scene('two windows that share a texture', exactWindow, (stage) => {
    const other = new stage.RenderWindow(new stage.VideoMode(120, 90), 'Other', Style.None, {});
    const picture = sprite(stage, pattern(stage));
    other.clear(PINK);
    for (const i of range(6))
      (i % 2 ? other : stage.target).draw(styled(picture, { position: xy(i * 14, i * 11) }));
    const captured = stage.Texture.fromImage(other.capture());
    other.close();
    stage.target.draw(sprite(stage, captured, { position: xy(160, 90) }));
  }),
  scene('resources outlive a lost context', window, async (stage) => {
    const texture = pattern(stage, 64, 64, { smooth: true, repeated: true });
    texture.update(pattern(stage, 20, 20, { seed: 1 }), 8, 8);
    texture.generateMipmap();
    const text = styled(new stage.Text('Still here', await font(stage), 36), { position: xy(110, 10) });
    const buffer = bufferOf(stage, PrimitiveType.Quads, quad([10, 110, 90, 70], [ORANGE, TEAL]));
    const shader = fragmentShader(stage, 'uniform vec4 paint; void main() { gl_FragColor = paint; }');
    shader.setUniform('paint', PINK);
    const canvas = new stage.RenderTexture(70, 70, {});
    const drawAll = (): void => {
      canvas.clear(TEAL);
      canvas.draw(
        [new Vertex(xy(5)), new Vertex(xy(65, 20)), new Vertex(xy(20, 60))],
        PrimitiveType.Triangles,
      );
      canvas.display();
      stage.target.clear();
      stage.target.draw(sprite(stage, texture, { scale: xy(0.4), textureRect: new Rect(0, 0, 240, 240) }));
      stage.target.draw(sprite(stage, canvas.getTexture(), { position: xy(220, 110) }));
      stage.target.draw(text);
      stage.target.draw(buffer);
      stage.target.draw(box(stage, [120, 110, 80, 70], ORANGE), shader);
    };
    drawAll();
    await stage.loseContext();
    drawAll();
  }),
];
