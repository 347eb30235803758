import path from 'node:path';
import type { RollupLog } from 'rollup';
import { root } from '../setup/run.mjs';

/** Holds `<module>/lib` and `<module>/assets` for Node and bundlers, and `browser` for script tags. */
export const output = path.join(root, 'dist');

/** An import that is missing, or a name that two modules export, must not pass as a mere warning. */
export function failOnWarning(warning: RollupLog): void {
  const isHarmless = ['CIRCULAR_DEPENDENCY', 'EMPTY_BUNDLE', 'INVALID_ANNOTATION', 'THIS_IS_UNDEFINED'];
  if (!isHarmless.includes(warning.code ?? '')) throw new Error(warning.message);
}
