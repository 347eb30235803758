import { Color, Glsl, PrimitiveType, Shader, Vertex } from '@sfml-ts/graphics';
import { Vector3 } from '@sfml-ts/system';
import { scene, type Draw, type Scene, type Stage } from '../harness/scene.js';
import {
  box,
  bufferOf,
  drawStillLife,
  font,
  fragmentShader,
  hue,
  ORANGE,
  pattern,
  quad,
  range,
  sprite,
  styled,
  TEAL,
  xy,
  zigzag,
} from './props.js';

/** Runs a fragment shader over a smooth picture that nearly fills the target. */
function effect(name: string, source: string, setUp?: (shader: Shader, stage: Stage) => void): Scene {
  return scene(name, (stage) => {
    const shader = fragmentShader(stage, source);
    setUp?.(shader, stage);
    const texture = pattern(stage, 70, 45, { smooth: true });
    stage.target.draw(
      sprite(stage, texture, { position: xy(10), scale: xy(4), color: new Color(255, 230, 210) }),
      shader,
    );
  });
}

function setAll(shader: Shader, uniforms: Record<string, Parameters<Shader['setUniform']>[1]>): void {
  for (const [name, value] of Object.entries(uniforms)) shader.setUniform(name, value);
}

const useCurrent = (shader: Shader): void => shader.setUniform('texture', Shader.CurrentTexture);

const RIPPLE = `
  uniform float height;
  void main() {
    vec4 place = gl_Vertex;
    place.y += height * sin(place.x / 25.0);
    gl_Position = gl_ModelViewProjectionMatrix * place;
    gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
    gl_FrontColor = gl_Color;
  }`;

function ripple(stage: Stage): Shader {
  const shader = stage.Shader.fromMemory(RIPPLE, Shader.Type.Vertex);
  shader.setUniform('height', 14);
  return shader;
}

/** Rings about the centre, with `header` and `output` as a dialect of GLSL spells them. */
function rings(header: string, output: string): Draw {
  const body = `void main() { ${output} = vec4(0.5 + 0.5 * sin(length(gl_FragCoord.xy - vec2(120, 80)) / vec3(5, 7, 9)), 1); }`;
  return (stage) =>
    stage.target.draw(box(stage, [10, 10, 280, 180], ORANGE), fragmentShader(stage, `${header}\n${body}`));
}

/** A reach of 0.11 and 0.17 in clip space is 16.5 and 17 pixels. */
const spikes: Draw = ({ target }) => {
  const corners = [xy(-16.5, 0), xy(0, -17), xy(16.5, 0)];
  const vertices = zigzag(12).flatMap(({ position }) =>
    corners.map((corner, i) => new Vertex(position.add(corner), new Color(i * 127.5, 153, 255 - i * 127.5))),
  );
  target.draw(vertices, PrimitiveType.Triangles);
};

export const shaderScenes = [
  effect(
    'a shader with a sampler named texture',
    `uniform sampler2D texture;
     void main() {
       vec4 pixel = texture2D(texture, gl_TexCoord[0].xy) * gl_Color;
       gl_FragColor = vec4(vec3(dot(pixel.rgb, vec3(0.3, 0.59, 0.11))) * vec3(1.2, 1.0, 0.7), pixel.a);
     }`,
    useCurrent,
  ),
  effect(
    'a blur in a loop, with whole numbers for floats',
    `#version 120
     uniform sampler2D texture;
     void main() {
       vec4 sum = vec4(0);
       for (int x = -2; x <= 2; x++)
         for (int y = -2; y <= 2; y++) sum += texture2D(texture, gl_TexCoord[0].st + vec2(x, y) / 100);
       gl_FragColor = sum / 25;
     }`,
    useCurrent,
  ),
  effect(
    'uniforms with initialisers',
    `#version 120
     uniform float steps = 6;
     uniform vec3 tint = vec3(1, 0.5, 0.25);
     uniform float blue = 0.1;
     void main() { gl_FragColor = vec4(floor(gl_TexCoord[0].xy * steps) / steps, blue, 1) * vec4(tint, 1); }`,
    (shader) => shader.setUniform('blue', 0.9),
  ),
  effect(
    'macros, functions, structures and discard',
    `#define SQUARE(v) ((v) * (v))
     struct Hole { vec2 centre; float radius; };
     bool isInside(Hole hole, vec2 at) { return SQUARE(at.x - hole.centre.x) + SQUARE(at.y - hole.centre.y) < SQUARE(hole.radius); }
     void main() {
       if (isInside(Hole(vec2(0.4, 0.3), 0.22), gl_TexCoord[0].xy)) discard;
     #if __VERSION__ < 130
       gl_FragColor = gl_Color * gl_TexCoord[0].xyxw;
     #endif
     }`,
  ),
  effect(
    'float uniforms of every size',
    `uniform float a; uniform vec2 b; uniform vec3 c; uniform vec4 d; uniform vec4 e;
     void main() { gl_FragColor = mix(vec4(a, b, 1.0) * vec4(c, 1.0), d * e, gl_TexCoord[0].x); }`,
    (shader) =>
      setAll(shader, {
        a: 0.9,
        b: xy(0.3, 0.6),
        c: new Vector3(1, 0.8, 0.5),
        d: new Glsl.Vec4(0.2, 1, 0.7, 0.8),
        e: TEAL,
      }),
  ),
  effect(
    'integer uniforms of every size',
    `uniform int a; uniform ivec2 b; uniform ivec3 c; uniform ivec4 d;
     void main() { gl_FragColor = mix(vec4(a, b, 255) + vec4(c, 0), vec4(d), gl_TexCoord[0].y) / 255.0; }`,
    (shader) =>
      setAll(shader, { a: 200, b: xy(40, 90), c: new Vector3(-60, 30, 100), d: new Glsl.Ivec4(ORANGE) }),
  ),
  effect(
    'boolean uniforms of every size',
    `uniform bool a; uniform bvec2 b; uniform bvec3 c; uniform bvec4 d;
     void main() { gl_FragColor = vec4(vec3(a, b) * 0.5 + vec3(c) * 0.25 + vec3(d) * gl_TexCoord[0].x * 0.25, d.w); }`,
    (shader) => {
      setAll(shader, { a: true, b: new Glsl.Bvec2(false, true), c: new Glsl.Bvec3(false, true, true) });
      shader.setUniform('d', new Glsl.Bvec4(true, true, false, true));
    },
  ),
  effect(
    'matrix uniforms',
    `uniform mat3 a; uniform mat4 b; uniform mat3 c;
     void main() { gl_FragColor = vec4(c * vec3((a * vec3(gl_TexCoord[0].xy, 1.0)).xy, (b * gl_TexCoord[0]).x), 1.0); }`,
    (shader, { Transform }) => {
      const c = new Glsl.Mat3([0.9, 0.1, 0, 0, 0.6, 0.3, 0.2, 0, 0.8]);
      setAll(shader, {
        a: new Transform().translate(0.3, 0).rotate(25),
        b: new Transform(0.5, 0.4, 0.1, 0, 1, 0, 0, 0, 1),
        c,
      });
    },
  ),
  effect(
    'arrays of uniforms',
    `uniform float a[3]; uniform vec2 b[3]; uniform vec3 c[3]; uniform vec4 d[3]; uniform mat3 e[3]; uniform mat4 f[3];
     void main() {
       int i = int(gl_TexCoord[0].x * 2.99);
       gl_FragColor = gl_TexCoord[0].y < 0.5 ? vec4(e[i] * (vec3(a[i], b[i]) * c[i]), 1.0) : f[i] * d[i];
     }`,
    (shader, { Transform }) => {
      const transforms = range(3).map((i) => new Transform().rotate(i * 9).scale(1, 0.7));
      shader.setUniformArray('a', [0.3, 0.6, 0.9]);
      shader.setUniformArray('b', [xy(0.9, 0.2), xy(0.5), xy(0.1, 0.8)]);
      shader.setUniformArray(
        'c',
        range(3).map((i) => new Vector3(1, 1 - i / 5, 0.6 + i / 5)),
      );
      shader.setUniformArray(
        'd',
        range(3).map((i) => hue(i)),
      );
      for (const name of ['e', 'f']) shader.setUniformArray(name, transforms);
    },
  ),
  effect(
    'a shader with three textures, one of them a render texture',
    `uniform sampler2D texture; uniform sampler2D mask; uniform sampler2D drawn;
     void main() {
       vec2 at = gl_TexCoord[0].xy;
       gl_FragColor = mix(texture2D(texture, at), texture2D(drawn, at), texture2D(mask, at).a);
     }`,
    (shader, stage) => {
      const canvas = styled(new stage.RenderTexture(300, 200, {}), { smooth: true });
      canvas.clear();
      drawStillLife(stage, canvas);
      canvas.display();
      useCurrent(shader);
      setAll(shader, {
        mask: pattern(stage, 20, 20, { hasAlpha: true, smooth: true }),
        drawn: canvas.getTexture(),
      });
    },
  ),
  scene('texture coordinates of a render texture in a shader', (stage) => {
    const canvas = new stage.RenderTexture(300, 200, {});
    canvas.clear();
    drawStillLife(stage, canvas);
    canvas.display();
    const source = `uniform sampler2D texture;
      void main() { gl_FragColor = texture2D(texture, gl_TexCoord[0].xy) + vec4(0.0, 0.0, gl_TexCoord[0].y, 0.0); }`;
    const shader = fragmentShader(stage, source);
    useCurrent(shader);
    stage.target.draw(new stage.Sprite(canvas.getTexture()), shader);
  }),
  scene('gl_FragCoord counts from the bottom', rings('', 'gl_FragColor')),
  scene('gl_FragCoord counts from the bottom of a window', { window: true }, rings('', 'gl_FragColor')),
  scene('GLSL 130', rings('#version 130\nout vec4 color;', 'color')),
  scene('GLSL 150', rings('#version 150\nout vec4 color;', 'color')),
  scene('GLSL 330', rings('#version 330 core\nlayout(location = 0) out vec4 color;', 'color')),
  scene(
    'GLSL 300 es',
    { equivalent: rings('', 'gl_FragColor') },
    rings('#version 300 es\nprecision highp float;\nout vec4 color;', 'color'),
  ),
  scene('a vertex shader sees up to four vertices transformed, and more untransformed', (stage) => {
    const states = {
      shader: ripple(stage),
      transform: new stage.Transform().translate(40, 20).scale(1.5, 1),
    };
    const corners = quad([0, 0, 70, 50], [ORANGE, TEAL]);
    stage.target.draw(corners, PrimitiveType.TriangleFan, states);
    states.transform.translate(60, 90);
    stage.target.draw([...corners, corners[0]], PrimitiveType.TriangleFan, states);
  }),
  scene('a vertex shader alone, on text, a sprite and a shape', async (stage) => {
    const shader = ripple(stage);
    stage.target.draw(
      styled(new stage.Text('Rolling along the waves', await font(stage), 24), { position: xy(6, 25) }),
      shader,
    );
    stage.target.draw(
      sprite(stage, pattern(stage, 40, 28, { smooth: true }), { position: xy(20, 110), scale: xy(2) }),
      shader,
    );
    stage.target.draw(
      styled(new stage.CircleShape(40), { position: xy(170, 100), outlineThickness: 4, fillColor: TEAL }),
      shader,
    );
  }),
  scene('both stages with a varying, on a vertex buffer', (stage) => {
    const shader = stage.Shader.fromMemory(
      `varying vec2 eye;
       void main() { eye = (gl_ModelViewMatrix * gl_Vertex).xy; gl_Position = ftransform(); gl_FrontColor = gl_Color; }`,
      `varying vec2 eye;
       void main() { gl_FragColor = vec4(gl_Color.rgb * (1.0 - distance(eye, vec2(150.0, 90.0)) / 170.0), 1.0); }`,
    );
    const transform = new stage.Transform().translate(20, -10).rotate(5);
    stage.target.draw(bufferOf(stage, PrimitiveType.TriangleStrip, zigzag(10)), { shader, transform });
  }),
  scene('a shader loaded anew between draws', { exact: true }, (stage) => {
    const source = (order: string): string => `void main() { gl_FragColor = gl_Color.${order}a; }`;
    const shader = fragmentShader(stage, source('rgb'));
    ['gbr', 'brg', 'rrb'].forEach((order, i) => {
      stage.target.draw(box(stage, [10 + i * 95, 40, 90, 120], ORANGE), shader);
      shader.loadFromMemory(source(order), Shader.Type.Fragment);
    });
  }),
  // SFML 2.5.1 asks for an old extension that Mesa lacks, so it draws the triangles themselves.
  scene(
    'a geometry shader that turns points into triangles',
    { usesGeometryShader: true, equivalent: spikes },
    (stage) => {
      const shader = stage.Shader.fromMemory(
        'void main() { gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex; }',
        `#version 150
       layout(points) in;
       layout(triangle_strip, max_vertices = 3) out;
       uniform vec2 reach;
       out float shade;
       void main() {
         for (int i = 0; i < 3; i++) {
           shade = i / 2.0;
           gl_Position = gl_in[0].gl_Position + vec4(reach * vec2(i - 1, i % 2), 0, 0);
           EmitVertex();
         }
       }`,
        '#version 150\nin float shade; out vec4 color; void main() { color = vec4(shade, 0.6, 1 - shade, 1); }',
      );
      shader.setUniform('reach', xy(0.11, 0.17));
      stage.target.draw(zigzag(12), PrimitiveType.Points, shader);
    },
  ),
];
