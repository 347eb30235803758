import { isBuiltInFunction } from './built-in-functions.js';
import { builtInType } from './types.js';

/** Words that an older GLSL leaves to the user, and that GLSL ES 3.00 or desktop GLSL has since taken. */
const RESERVED = new Set(
  `active asm atomic_uint attribute buffer case cast centroid class coherent common default enum extern external
  filter fixed flat fvec2 fvec3 fvec4 goto half highp hvec2 hvec3 hvec4 inline input interface invariant layout long
  lowp mediump namespace noinline noperspective output packed partition patch precise precision public readonly
  resource restrict row_major sample samplerExternalOES shared short sizeof smooth static subroutine superp switch
  template this typedef union unsigned using varying volatile writeonly main`.split(/\s+/),
);

/** WebGL, the driver's own macros and the translator each reserve a prefix. */
const RESERVED_PATTERN = /^(sfml|_?webgl_|GL_)|__/;

// Escaping each underscore keeps the result clear of the reserved `__`, and reversible.
const escape = (name: string): string => name.replaceAll('_', '_x');

/** The name in the output of a variable, field or struct: the user's own unless it would clash. */
export function variableName(name: string): string {
  const clashes = RESERVED.has(name) || RESERVED_PATTERN.test(name) || isBuiltInFunction(name);
  return clashes || builtInType(name) ? `sfmlV${escape(name)}` : name;
}

/** The name in the output of a function. All are renamed, since GLSL ES lets none shadow a built-in. */
export function functionName(name: string): string {
  return `sfmlF${escape(name)}`;
}

/** Puts the user's names back into a message from the driver. */
export function restoreNames(text: string): string {
  return text.replace(/\b(?:_u)?sfml([VF_])(\w+)/g, (_, kind: string, name: string) =>
    kind === '_' ? `gl_${name}` : name.replaceAll('_x', '_'),
  );
}
