import { SfmlError } from '@sfml-ts/system';
import type { Gl, GlProgram, GlShader } from '@sfml-ts/window/internal';
import { getRenderer } from '../renderer/renderer.js';
import { explainLog } from './translator/driver-log.js';
import { compileError, type TranslatedProgram } from './translator/translate.js';

/** Has the driver compile and link a program. While the context is lost, nothing counts as an error. */
export function link(gl: Gl, { stages, attributes }: TranslatedProgram): GlProgram {
  const types = { vertex: gl.VERTEX_SHADER, geometry: gl.GEOMETRY_SHADER ?? 0, fragment: gl.FRAGMENT_SHADER };
  const { context } = getRenderer();
  const program = gl.createProgram();
  const shaders: GlShader[] = [];
  try {
    for (const { stage, code } of stages) {
      const shader = gl.createShader(types[stage]);
      if (context.isLost()) return program;
      shaders.push(shader);
      gl.shaderSource(shader, code);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    for (const [name, location] of attributes) gl.bindAttribLocation(program, location, name);
    gl.linkProgram(program);
    // Each query waits for the driver, so the stages are asked only after a failure.
    if (gl.getProgramParameter(program, gl.LINK_STATUS) || context.isLost()) return program;

    const log = gl.getProgramInfoLog(program);
    gl.deleteProgram(program);
    stages.forEach(({ stage, origin, lines }, index) => {
      if (gl.getShaderParameter(shaders[index], gl.COMPILE_STATUS)) return;
      throw compileError(stage, origin, explainLog(gl.getShaderInfoLog(shaders[index]), lines));
    });
    const origins = stages.flatMap(({ origin }) => (origin ? ` ${origin}` : [])).join(' and');
    throw new SfmlError('COMPILE_FAILED', `Failed to link shader${origins}: ${explainLog(log)}`);
  } finally {
    for (const shader of shaders) gl.deleteShader(shader);
  }
}
