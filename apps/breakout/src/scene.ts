import {
  BlendAdd,
  Color,
  PrimitiveType,
  VertexArray,
  type RenderTarget,
  type Sprite,
} from '@sfml-ts/graphics';
import { BRICK_COLORS, glow, PADDLE_COLOR, slab } from './art.js';
import { BALL_RADIUS, BRICK, HEIGHT, PADDLE, WIDTH, type Brick, type Game, type Happening } from './game.js';
import { Particles } from './particles.js';

const TRAIL_LENGTH = 16;
const ARMOUR = new Color(205, 212, 230);

function createSky(): VertexArray {
  const sky = new VertexArray(PrimitiveType.Quads);
  const addBox = (x: number, y: number, width: number, height: number, top: Color, bottom: Color): void => {
    sky.append({ position: { x, y }, color: top });
    sky.append({ position: { x: x + width, y }, color: top });
    sky.append({ position: { x: x + width, y: y + height }, color: bottom });
    sky.append({ position: { x, y: y + height }, color: bottom });
  };
  addBox(0, 0, WIDTH, HEIGHT, new Color(10, 12, 34), new Color(46, 20, 74));
  for (let star = 1; star <= 110; star++) {
    const color = new Color(200, 210, 255, 30 + ((star * 53) % 110));
    const size = star % 5 === 0 ? 2 : 1;
    addBox(
      (star * star * 7919) % (WIDTH - 3),
      (star * star * star * 31) % (HEIGHT - 1),
      size,
      size,
      color,
      color,
    );
  }
  return sky;
}

/** Draws the playing field. */
export class Scene {
  private readonly sky: VertexArray = createSky();
  private readonly brick: Sprite = slab(BRICK.width, BRICK.height, 5);
  private readonly paddle: Sprite = slab(PADDLE.width, PADDLE.height, PADDLE.height / 2);
  private readonly ball: Sprite = slab(BALL_RADIUS * 2, BALL_RADIUS * 2, BALL_RADIUS);
  private readonly glow: Sprite = glow(32);
  private readonly particles: Particles = new Particles();
  private readonly trail: { x: number; y: number }[] = [];

  react(game: Game, happening: Happening, brick?: Brick): void {
    if (brick) {
      const color = happening === 'break' ? BRICK_COLORS[brick.color] : ARMOUR;
      this.particles.burst(
        brick.x + BRICK.width / 2,
        brick.y + BRICK.height / 2,
        color,
        happening === 'break' ? 36 : 10,
      );
    }
    if (happening === 'paddle') this.particles.burst(game.ball.x, PADDLE.top, PADDLE_COLOR, 8);
    if (happening === 'miss') this.particles.burst(game.ball.x, HEIGHT - 4, BRICK_COLORS[0], 80);
  }

  advance(game: Game, seconds: number): void {
    this.particles.advance(seconds);
    if (game.phase !== 'playing') this.trail.length = 0;
    else if (this.trail.push({ x: game.ball.x, y: game.ball.y }) > TRAIL_LENGTH) this.trail.shift();
  }

  draw(target: RenderTarget, game: Game): void {
    target.draw(this.sky);
    for (const { x, y, color, hitsLeft } of game.bricks) {
      this.brick.setPosition(x + BRICK.width / 2, y + BRICK.height / 2);
      this.brick.setColor(hitsLeft > 1 ? ARMOUR : BRICK_COLORS[color]);
      target.draw(this.brick);
    }
    this.drawGlow(target, game.paddleX, PADDLE.top + PADDLE.height / 2, 3.2, 1.1, new Color(40, 160, 170));
    this.trail.forEach(({ x, y }, index) => {
      const strength = (index + 1) / this.trail.length;
      this.drawGlow(
        target,
        x,
        y,
        0.3 + strength / 2,
        0.3 + strength / 2,
        new Color(255, 150, 220, 150 * strength),
      );
    });
    target.draw(this.particles);

    this.paddle.setPosition(game.paddleX, PADDLE.top + PADDLE.height / 2);
    this.paddle.setColor(PADDLE_COLOR);
    target.draw(this.paddle);
    this.ball.setPosition(game.ball);
    target.draw(this.ball);
  }

  private drawGlow(
    target: RenderTarget,
    x: number,
    y: number,
    scaleX: number,
    scaleY: number,
    color: Color,
  ): void {
    this.glow.setPosition(x, y);
    this.glow.setScale(scaleX, scaleY);
    this.glow.setColor(color);
    target.draw(this.glow, BlendAdd);
  }
}
