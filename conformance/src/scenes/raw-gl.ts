import { scene, type Draw, type Stage } from '../harness/scene.js';
import { box, faded, ORANGE, pattern, PINK, sprite, TEAL, xy } from './props.js';
import type { Gl } from '@sfml-ts/window';

const exact = { exact: true };

function clearPatch(gl: Gl, x: number, y: number): void {
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(x, y, 90, 70);
  gl.clearColor(0.2, 0.4, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.disable(gl.SCISSOR_TEST);
}

/** Two triangles that pass through each other, made from vertex numbers alone. */
function drawCrossedTriangles(stage: Stage, gl: Gl): void {
  const shader = stage.Shader.fromMemory(
    `#version 130
     out vec3 shade;
     void main() {
       float side = gl_VertexID < 3 ? 1.0 : -1.0;
       vec3 corner = gl_VertexID % 3 == 0 ? vec3(0.9, 0.1, 0.8) : vec3(-0.7, gl_VertexID % 3 == 1 ? 0.8 : -0.7, -0.8);
       gl_Position = vec4(corner.x * side, corner.yz, 1.0);
       shade = vec3(0.5 + 0.4 * side, 0.7, 0.5 - 0.4 * side);
     }`,
    '#version 130\nin vec3 shade; void main() { gl_FragColor = vec4(shade, 1.0); }',
  );
  stage.Shader.bind(shader);
  gl.viewport(0, 0, 300, 200);
  gl.enable(gl.DEPTH_TEST);
  gl.clear(gl.DEPTH_BUFFER_BIT);
  gl.bindVertexArray(gl.createVertexArray());
  gl.drawArrays(gl.TRIANGLES, 0, 6);
  gl.bindVertexArray(null);
  stage.Shader.bind(null);
}

const depthTested: Draw = (stage) => {
  const { target } = stage;
  target.pushGLStates();
  target.draw(box(stage, [10, 60, 280, 80], ORANGE));
  target.popGLStates();
  const gl = target.getGl();
  drawCrossedTriangles(stage, gl);
  target.pushGLStates();
  target.draw(box(stage, [130, 10, 40, 180], faded(PINK, 170)));
  target.popGLStates();
  gl.disable(gl.DEPTH_TEST);
};

export const rawGlScenes = [
  scene('raw GL between draws, with resetGLStates', exact, (stage) => {
    const { target } = stage;
    const picture = sprite(stage, pattern(stage, 40, 28, { hasAlpha: true }), {
      position: xy(20),
      scale: xy(3),
    });
    target.draw(picture);
    const gl = target.getGl();
    clearPatch(gl, 100, 80);
    gl.viewport(0, 0, 20, 20);
    gl.blendFunc(gl.ZERO, gl.ONE);
    gl.enable(gl.CULL_FACE);
    target.resetGLStates();
    picture.move(130, 60);
    target.draw(picture);
  }),
  scene('popGLStates brings raw state back', exact, (stage) => {
    const { target } = stage;
    const gl = target.getGl();
    gl.scissor(150, 20, 100, 90);
    gl.clearColor(1, 0.6, 0.2, 1);
    target.pushGLStates();
    target.clear(TEAL);
    target.draw(box(stage, [60, 50, 140, 100], PINK));
    target.popGLStates();
    gl.enable(gl.SCISSOR_TEST);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.disable(gl.SCISSOR_TEST);
  }),
  scene('raw triangles with a depth test, in a render texture', { settings: { depthBits: 24 } }, depthTested),
  scene(
    'raw triangles with a depth test, in a window',
    { window: true, settings: { depthBits: 24 } },
    depthTested,
  ),
];
