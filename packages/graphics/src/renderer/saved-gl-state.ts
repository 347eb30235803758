import type { Gl, GlBuffer, GlProgram, GlTexture } from '@sfml-ts/window/internal';

/** The texture units that WebGL2 promises a fragment shader. */
const SAVED_UNITS = 16;

/** Reads all the GL state that drawing may change, and gives a function that puts it back. */
export function saveGlState(gl: Gl): () => void {
  const steps: (() => void)[] = [];
  /** `set` is later called with the `leading` arguments, then the values that `names` have now. */
  const keep = (set: (...values: never[]) => void, names: number[], ...leading: number[]): void => {
    const values = names.flatMap((name): unknown[] => {
      const value = gl.getParameter(name);
      return Array.isArray(value) || ArrayBuffer.isView(value) ? [...(value as unknown[])] : [value];
    });
    steps.push(() => Reflect.apply(set, gl, [...leading, ...values]));
  };

  for (const capability of [gl.BLEND, gl.CULL_FACE, gl.DEPTH_TEST, gl.SCISSOR_TEST, gl.STENCIL_TEST]) {
    keep(gl.isEnabled(capability) ? gl.enable : gl.disable, [], capability);
  }
  keep(gl.viewport, [gl.VIEWPORT]);
  keep(gl.scissor, [gl.SCISSOR_BOX]);
  keep(gl.clearColor, [gl.COLOR_CLEAR_VALUE]);
  keep(gl.clearStencil, [gl.STENCIL_CLEAR_VALUE]);
  keep(gl.colorMask, [gl.COLOR_WRITEMASK]);
  keep(gl.blendFuncSeparate, [gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA]);
  keep(gl.blendEquationSeparate, [gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA]);
  for (const [face, ...names] of [
    // prettier-ignore
    [gl.FRONT, gl.STENCIL_FUNC, gl.STENCIL_REF, gl.STENCIL_VALUE_MASK, gl.STENCIL_FAIL,
      gl.STENCIL_PASS_DEPTH_FAIL, gl.STENCIL_PASS_DEPTH_PASS, gl.STENCIL_WRITEMASK],
    // prettier-ignore
    [gl.BACK, gl.STENCIL_BACK_FUNC, gl.STENCIL_BACK_REF, gl.STENCIL_BACK_VALUE_MASK, gl.STENCIL_BACK_FAIL,
      gl.STENCIL_BACK_PASS_DEPTH_FAIL, gl.STENCIL_BACK_PASS_DEPTH_PASS, gl.STENCIL_BACK_WRITEMASK],
  ]) {
    keep(gl.stencilFuncSeparate, names.slice(0, 3), face);
    keep(gl.stencilOpSeparate, names.slice(3, 6), face);
    keep(gl.stencilMaskSeparate, names.slice(6), face);
  }
  keep(gl.bindVertexArray, [gl.VERTEX_ARRAY_BINDING]);

  // The program, the buffer and the textures may be ours, and have been disposed by then.
  const program = gl.getParameter(gl.CURRENT_PROGRAM) as GlProgram | null;
  steps.push(() => gl.useProgram(program && gl.isProgram(program) ? program : null));
  const buffer = gl.getParameter(gl.ARRAY_BUFFER_BINDING) as GlBuffer | null;
  steps.push(() => gl.bindBuffer(gl.ARRAY_BUFFER, buffer && gl.isBuffer(buffer) ? buffer : null));

  const activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE) as number;
  for (let unit = gl.TEXTURE0; unit < gl.TEXTURE0 + SAVED_UNITS; unit++) {
    gl.activeTexture(unit);
    const texture = gl.getParameter(gl.TEXTURE_BINDING_2D) as GlTexture | null;
    keep(gl.activeTexture, [], unit);
    steps.push(() => gl.bindTexture(gl.TEXTURE_2D, texture && gl.isTexture(texture) ? texture : null));
  }
  gl.activeTexture(activeUnit);
  keep(gl.activeTexture, [], activeUnit);

  return () => steps.forEach((step) => step());
}
