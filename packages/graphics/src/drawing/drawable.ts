import type { RenderTarget } from '../target/render-target.js';
import type { RenderStates } from './render-states.js';

/**
 * Anything that can be passed to a target's `draw`.
 *
 * @example
 * ```ts
 * class Ship extends Transformable implements Drawable {
 *   private readonly hull = new CircleShape(12, 3);
 *
 *   draw(target: RenderTarget, states: RenderStates): void {
 *     states.transform.combine(this.getTransform());
 *     target.draw(this.hull, states);
 *   }
 * }
 * ```
 */
export abstract class Drawable {
  /**
   * Draws this object. `states` is a copy that is yours to change during the call. It is reused afterwards,
   * so `clone()` it if you want to keep it.
   */
  abstract draw(target: RenderTarget, states: RenderStates): void;
}
