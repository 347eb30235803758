import { f32, radians32 } from './float32.js';
import { IDENTITY, Transform } from './transform.js';

const STEPS_IN_TURN = 256;
const STEP = (2 * Math.PI) / STEPS_IN_TURN;
const COSINES = new Float64Array(STEPS_IN_TURN + 1).map((_, step) => Math.cos(step * STEP));
const SINES = COSINES.map((_, step) => Math.sin(step * STEP));

const own = new Transform();
const combined = new Transform();

/**
 * A Transformable's numbers. They live in a class with no subclasses, so that the code that reads them for
 * every draw sees one object layout however many kinds of entity a game has.
 */
export class Placement {
  x: number = 0;
  y: number = 0;
  /** In degrees, from 0 up to 360. */
  rotation: number = 0;
  scaleX: number = 1;
  scaleY: number = 1;
  originX: number = 0;
  originY: number = 0;

  /** Writes this placement's transform into `out`. */
  writeTo(out: Transform): Transform {
    // The nearest angle in the table, turned on by a series. That rounds to the same floats as Math.cos and
    // Math.sin, in half the time.
    const radians = radians32(this.rotation);
    const step = (radians * (1 / STEP) + 0.5) | 0;
    const rest = radians - step * STEP;
    const square = rest * rest;
    const restCos = 1 - square * (1 / 2 - square * (1 / 24));
    const restSin = rest - rest * square * (1 / 6 - square * (1 / 120));
    const cos = f32(COSINES[step] * restCos - SINES[step] * restSin);
    const sin = f32(SINES[step] * restCos + COSINES[step] * restSin);

    const originX = f32(this.originX);
    const originY = f32(this.originY);
    out.a00 = f32(f32(this.scaleX) * cos);
    out.a10 = f32(f32(this.scaleX) * sin);
    out.a01 = f32(0 - f32(this.scaleY) * sin);
    out.a11 = f32(f32(this.scaleY) * cos);
    out.a02 = f32(f32(this.x) - f32(f32(originX * out.a00) + f32(originY * out.a01)));
    out.a12 = f32(f32(this.y) - f32(f32(originX * out.a10) + f32(originY * out.a11)));
    out.a20 = out.a21 = 0;
    out.a22 = 1;
    return out;
  }

  /** This placement inside a parent's transform. The result is shared: it holds until the next call. */
  within(parent: Transform): Transform {
    this.writeTo(own);
    return parent.equals(IDENTITY) ? own : combined.assign(parent).combine(own);
  }
}
