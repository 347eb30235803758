// What every side of a graphics benchmark shares. All numbers are exact in a float, so C++ gets the same ones.
export const WIDTH = 800;
export const HEIGHT = 600;
export const WARM_UP_FRAMES = 20;

let seed = 1;

/** The next of a fixed series of whole numbers below a limit. */
export function below(limit: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}

/** Something that bounces around the window and spins. */
export class Mover {
  // Off the grid, or libraries that break ties between two texels differently would draw different pictures.
  x: number = below(WIDTH) + 2 / 32;
  y: number = below(HEIGHT) + 5 / 32;
  private speedX: number = below(17) / 4 - 2;
  private speedY: number = below(17) / 4 - 2;
  angle: number = below(360);
  private readonly spin: number = below(7) + 1;

  step(): void {
    this.x += this.speedX;
    this.y += this.speedY;
    this.angle += this.spin;
    if (this.x < 0 || this.x > WIDTH) this.speedX = -this.speedX;
    if (this.y < 0 || this.y > HEIGHT) this.speedY = -this.speedY;
  }
}

export function tint(index: number): [number, number, number] {
  return [55 + ((index * 47) % 200), 55 + ((index * 89) % 200), 55 + ((index * 131) % 200)];
}

/** The RGBA pixels of a square texture, a third of them translucent. */
export function pattern(index: number, size: number): Uint8Array {
  const pixels = new Uint8Array(size * size * 4);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++)
      pixels.set([...tint(index + x + 3 * y), (x + y) % 3 ? 255 : 128], (y * size + x) * 4);
  }
  return pixels;
}
