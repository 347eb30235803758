import {
  BlendAdd,
  Color,
  PrimitiveType,
  VertexArray,
  type Drawable,
  type RenderStates,
  type RenderTarget,
} from '@sfml-ts/graphics';

interface Spark {
  x: number;
  y: number;
  speedX: number;
  speedY: number;
  /** From 1 down to 0. */
  life: number;
  readonly color: Color;
}

const GRAVITY = 520;
const LIFETIME_SECONDS = 0.9;

/** Sparks that fly, fall and fade. */
export class Particles implements Drawable {
  private sparks: Spark[] = [];
  private readonly vertices: VertexArray = new VertexArray(PrimitiveType.Quads);

  burst(x: number, y: number, color: Color, count: number): void {
    for (let index = 0; index < count; index++) {
      const direction = Math.random() * 2 * Math.PI;
      const speed = 40 + Math.random() * 220;
      const life = 0.5 + Math.random() / 2;
      this.sparks.push({
        x,
        y,
        speedX: Math.cos(direction) * speed,
        speedY: Math.sin(direction) * speed,
        life,
        color,
      });
    }
  }

  advance(seconds: number): void {
    for (const spark of this.sparks) {
      spark.speedY += GRAVITY * seconds;
      spark.x += spark.speedX * seconds;
      spark.y += spark.speedY * seconds;
      spark.life -= seconds / LIFETIME_SECONDS;
    }
    this.sparks = this.sparks.filter((spark) => spark.life > 0);
  }

  draw(target: RenderTarget, states: RenderStates): void {
    this.vertices.resize(this.sparks.length * 4);
    this.sparks.forEach(({ x, y, life, color }, index) => {
      const faded = new Color(color.r, color.g, color.b, 400 * life);
      const size = 1.5 + 3.5 * life;
      this.vertices.setVertex(index * 4, x, y - size, faded);
      this.vertices.setVertex(index * 4 + 1, x + size, y, faded);
      this.vertices.setVertex(index * 4 + 2, x, y + size, faded);
      this.vertices.setVertex(index * 4 + 3, x - size, y, faded);
    });
    states.blendMode = BlendAdd;
    target.draw(this.vertices, states);
  }
}
