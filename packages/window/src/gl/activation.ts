import type { SharedContext } from './shared-context.js';
import type { Surface } from './surface.js';

/** A window or a Context, as a place that raw GL draws to. */
export interface GlTarget {
  readonly id: number;
  readonly surface: Omit<Surface, 'bindForReading'>;
}

let lastId = 0;
let active: GlTarget | undefined;

export function nextTargetId(): number {
  return ++lastId;
}

export function getActiveTarget(): GlTarget | undefined {
  return active;
}

/** Points raw GL at a target. All share one viewport, so it is reset when the target changes. */
export function activate(context: SharedContext, target: GlTarget): void {
  const { surface } = target;
  context.beforeForeignGl?.();
  surface.bind();
  context.setSrgbEncoding(surface.isSrgb);
  if (active !== target) context.gl.viewport(0, 0, surface.pixelWidth, surface.pixelHeight);
  active = target;
}

export function deactivate(context: SharedContext, target: GlTarget): void {
  context.beforeForeignGl?.();
  if (active === target) active = undefined;
}
