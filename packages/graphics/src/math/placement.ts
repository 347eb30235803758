import { f32, radians32 } from './float32.js';
import { IDENTITY, Transform } from './transform.js';

const own = new Transform();
const combined = new Transform();

/**
 * A Transformable's numbers. They live in a class with no subclasses, so that the code that reads them for
 * every draw sees one object layout however many kinds of entity a game has.
 */
export class Placement {
  x: number = 0;
  y: number = 0;
  rotation: number = 0;
  scaleX: number = 1;
  scaleY: number = 1;
  originX: number = 0;
  originY: number = 0;
  private cos: number = 1;
  private sin: number = 0;
  private rotationOfCosAndSin: number = 0;

  /** Writes this placement's transform into `out`. */
  writeTo(out: Transform): Transform {
    if (this.rotation !== this.rotationOfCosAndSin) {
      const radians = radians32(this.rotation);
      this.cos = f32(Math.cos(radians));
      this.sin = f32(Math.sin(radians));
      this.rotationOfCosAndSin = this.rotation;
    }
    const originX = f32(this.originX);
    const originY = f32(this.originY);
    out.a00 = f32(f32(this.scaleX) * this.cos);
    out.a10 = f32(f32(this.scaleX) * this.sin);
    out.a01 = f32(0 - f32(this.scaleY) * this.sin);
    out.a11 = f32(f32(this.scaleY) * this.cos);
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
