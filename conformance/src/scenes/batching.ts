// Each scene changes something between draws that a batch would otherwise hold back.
import {
  BlendAdd,
  BlendAlpha,
  BlendMultiply,
  Color,
  PrimitiveType,
  Rect,
  Vertex,
  type Texture,
} from '@sfml-ts/graphics';
import { scene, type Scene, type Stage } from '../harness/scene.js';
import {
  box,
  bufferOf,
  cell,
  font,
  fragmentShader,
  hue,
  ORANGE,
  pattern,
  patternPixels,
  PINK,
  quad,
  range,
  sprite,
  styled,
  TEAL,
  xy,
} from './props.js';

const exact = { exact: true };
const FLAT = 'uniform vec4 paint; void main() { gl_FragColor = paint; }';
const SAMPLED =
  'uniform sampler2D other; void main() { gl_FragColor = texture2D(other, gl_FragCoord.xy / 64.0); }';

/** Draws one texture six times, and changes it after each. */
function changing(name: string, change: (texture: Texture, step: number, stage: Stage) => void): Scene {
  return scene(name, exact, (stage) => {
    const texture = pattern(stage, 32, 32);
    for (const i of range(6)) {
      const textureRect = new Rect(0, 0, 44, 44);
      stage.target.draw(sprite(stage, texture, { position: cell(i, 3, 96), scale: xy(2), textureRect }));
      change(texture, i + 1, stage);
    }
  });
}

export const batchingScenes = [
  changing('a texture updated between draws', (texture, seed) =>
    texture.update(patternPixels(32, 32, { seed })),
  ),
  changing('a texture updated from another between draws', (texture, seed, stage) => {
    texture.update(pattern(stage, 12, 12, { seed }), seed * 3, seed * 3);
  }),
  changing('a texture loaded anew between draws', (texture, seed, { Image }) => {
    texture.loadFromImage(new Image(20 + seed * 4, 30, patternPixels(20 + seed * 4, 30, { seed })));
  }),
  changing('a texture swapped between draws', (texture, seed, stage) =>
    texture.swap(pattern(stage, 30, 20, { seed })),
  ),
  changing('smoothing switched between draws', (texture, step) => texture.setSmooth(step % 2 === 1)),
  changing('repeating switched between draws', (texture, step) => texture.setRepeated(step % 2 === 1)),
  scene('mipmaps generated between draws', exact, (stage) => {
    const shrunk = sprite(stage, pattern(stage, 256, 256), { scale: xy(0.3) });
    const texture = pattern(stage, 256, 256, { seed: 1 });
    stage.target.draw(styled(shrunk, { texture }));
    texture.generateMipmap();
    stage.target.draw(styled(shrunk, { position: xy(120, 60) }));
  }),
  scene('textures disposed between draws', exact, (stage) => {
    for (const seed of range(24)) {
      const texture = pattern(stage, 40, 40, { seed });
      stage.target.draw(sprite(stage, texture, { position: cell(seed, 6, 47) }));
      texture.dispose();
    }
  }),
  scene('a shader, a font, a buffer and a render texture disposed after their draws', async (stage) => {
    const { target } = stage;
    const shader = fragmentShader(stage, FLAT);
    shader.setUniform('paint', ORANGE);
    target.draw(box(stage, [10, 10, 80, 60], PINK), shader);
    shader.dispose();
    const sans = await font(stage);
    target.draw(styled(new stage.Text('Gone', sans, 48), { position: xy(120, 10) }));
    sans.dispose();
    const buffer = bufferOf(stage, PrimitiveType.Quads, quad([10, 110, 80, 60], [TEAL, PINK]));
    target.draw(buffer);
    buffer.dispose();
    const canvas = new stage.RenderTexture(80, 60, {});
    canvas.clear(PINK);
    canvas.display();
    target.draw(sprite(stage, canvas.getTexture(), { position: xy(150, 110) }));
    canvas.dispose();
  }),
  scene('a uniform set between draws', exact, (stage) => {
    const shader = fragmentShader(stage, FLAT);
    for (const i of range(12)) {
      shader.setUniform('paint', hue(i, 200));
      stage.target.draw(box(stage, [i * 20, i * 12, 70, 60], Color.White), shader);
    }
  }),
  scene("a shader's texture updated and replaced between draws", exact, (stage) => {
    const shader = fragmentShader(stage, SAMPLED);
    const textures = range(2).map((seed) => pattern(stage, 16, 16, { seed, repeated: true }));
    shader.setUniform('other', textures[0]);
    for (const i of range(4)) {
      stage.target.draw(box(stage, [10 + i * 70, 30, 65, 140], Color.White), shader);
      if (i === 1) shader.setUniform('other', textures[1]);
      else textures[i >> 1].update(patternPixels(16, 16, { seed: 2 + i }));
    }
  }),
  scene('shaders, blend modes and primitives in turn', (stage) => {
    const shader = fragmentShader(stage, 'void main() { gl_FragColor = gl_Color.bgra; }');
    for (const i of range(30)) {
      const states = {
        blendMode: [BlendAlpha, BlendAdd, BlendMultiply][i % 3],
        shader: i % 2 ? shader : null,
      };
      stage.target.draw(box(stage, [i * 8, i * 5, 60, 50], hue(i, 200)), states);
      stage.target.draw(
        [new Vertex(xy(0, i * 6 + 9.3)), new Vertex(xy(300, i * 5 + 9.3))],
        PrimitiveType.Lines,
      );
    }
  }),
  scene('a view changed between draws', exact, (stage) => {
    const view = stage.target.getDefaultView();
    const picture = sprite(stage, pattern(stage));
    for (const i of range(8)) {
      stage.target.setView(view);
      // The target has its own copy, so this waits for the next setView.
      view.move(-35, i % 2 ? 30 : -70);
      stage.target.draw(picture);
    }
  }),
  scene('a clear between draws', exact, (stage) => {
    stage.target.draw(box(stage, [10, 10, 200, 100], ORANGE));
    stage.target.clear(TEAL);
    stage.target.draw(box(stage, [100, 80, 150, 100], PINK));
  }),
  scene('a render texture drawn, redrawn and drawn again', exact, (stage) => {
    const canvas = new stage.RenderTexture(80, 80, {});
    for (const i of range(6)) {
      if (i % 3 === 0) canvas.clear(hue(i));
      canvas.draw(box(stage, [i * 9, i * 11, 30, 20], hue(i + 7)));
      canvas.display();
      stage.target.draw(sprite(stage, canvas.getTexture(), { position: cell(i, 3, 96) }));
    }
  }),
  scene('two targets drawn on in turn', exact, (stage) => {
    const canvas = new stage.RenderTexture(140, 190, {});
    canvas.clear();
    const picture = sprite(stage, pattern(stage));
    for (const i of range(12))
      (i % 2 ? canvas : stage.target).draw(styled(picture, { position: xy(i * 8, i * 14) }));
    canvas.display();
    stage.target.draw(sprite(stage, canvas.getTexture(), { position: xy(155, 5) }));
  }),
  scene('a vertex buffer updated between draws', exact, (stage) => {
    const buffer = bufferOf(stage, PrimitiveType.Quads, [
      ...quad([0, 0, 0, 0], [PINK]),
      ...quad([5, 150, 40, 40], [PINK]),
    ]);
    for (const i of range(6)) {
      buffer.update(quad([10 + i * 40, 10 + i * 20, 70, 60], [hue(i, 200)]), 4, 0);
      stage.target.draw(buffer);
      stage.target.draw(box(stage, [30 + i * 40, 30 + i * 20, 30, 60], hue(i + 9)));
    }
  }),
  scene('more textures than units', exact, (stage) => {
    const textures = range(70).map((seed) => pattern(stage, 20 + (seed % 7), 18 + (seed % 5), { seed }));
    for (const i of range(210)) {
      stage.target.draw(sprite(stage, textures[(i * 3) % 70], { position: cell(i, 17, 17, 14, 2) }));
    }
  }),
  scene('repeated, smooth and plain textures and shapes side by side', exact, (stage) => {
    const textures = range(4).map((i) => pattern(stage, 11, 9, { smooth: i % 2 === 1, repeated: i > 1 }));
    for (const i of range(12)) {
      const position = cell(i, 4, 72, 63);
      stage.target.draw(
        sprite(stage, textures[i % 4], { position, scale: xy(3), textureRect: new Rect(-4, -4, 23, 20) }),
      );
      stage.target.draw(box(stage, [position.x + 50, position.y + 40, 30, 30], hue(i, 170)));
    }
  }),
  scene('more draws than one batch holds', exact, (stage) => {
    const dot = sprite(stage, pattern(stage, 4, 4));
    for (const i of range(18000)) {
      dot.setPosition((i * 7) % 297, (i * 13) % 197);
      stage.target.draw(dot);
    }
  }),
  scene('one draw of more vertices than 16 bits can index', (stage) => {
    const strip = range(70000).map(
      (i) => new Vertex(xy(i / 240 + 4, i % 2 ? 120 : 20 + ((i >> 9) % 40)), hue(i >> 11)),
    );
    stage.target.draw(box(stage, [0, 90, 300, 60], ORANGE));
    stage.target.draw(strip, PrimitiveType.TriangleStrip);
    stage.target.draw(box(stage, [100, 60, 50, 120], TEAL));
  }),
];
