import { LEVELS } from './levels.js';

export const WIDTH = 800;
export const HEIGHT = 600;
/** The ball stays below the score line. */
export const CEILING = 48;
export const BALL_RADIUS = 7;
export const PADDLE = { width: 110, height: 14, top: 552, speed: 620 };
export const BRICK = { width: 58, height: 22, gap: 4 };
const LIVES = 3;
const STEEPEST_BOUNCE = Math.PI / 3;
/** Short enough that the fastest ball cannot jump over a brick. */
const STEP_SECONDS = 1 / 240;

export interface Brick {
  readonly x: number;
  readonly y: number;
  readonly color: number;
  hitsLeft: number;
}

export type Phase = 'serving' | 'playing' | 'lost' | 'won';

/** What the rules tell the sights and sounds. */
export type Happening = 'wall' | 'paddle' | 'dent' | 'break' | 'miss' | 'cleared';
export type Listener = (happening: Happening, brick?: Brick) => void;

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The rules, with no drawing, sound or input. */
export class Game {
  phase: Phase = 'serving';
  level: number = 0;
  score: number = 0;
  lives: number = LIVES;
  bricks: Brick[] = [];
  paddleX: number = WIDTH / 2;
  readonly ball = { x: 0, y: 0, headingX: 0, headingY: 0, speed: 0 };

  constructor(private readonly listener: Listener) {
    this.buildWall();
    this.holdBall();
  }

  /** Sends the ball off the paddle, if it is waiting there. */
  serve(): void {
    if (this.phase !== 'serving') return;
    this.phase = 'playing';
    this.ball.speed = 360 + 40 * this.level;
    this.aimBall(0.4);
  }

  /** Plays on for some seconds, with the paddle pushed left (-1), right (1) or anything between. */
  advance(seconds: number, steering: number): void {
    const steps = Math.ceil(seconds / STEP_SECONDS);
    for (let step = 0; step < steps; step++) {
      const moved = this.paddleX + (clamp(steering, -1, 1) * PADDLE.speed * seconds) / steps;
      this.paddleX = clamp(moved, PADDLE.width / 2, WIDTH - PADDLE.width / 2);
      if (this.phase === 'playing') this.moveBall(seconds / steps);
      if (this.phase === 'serving') this.holdBall();
    }
  }

  private buildWall(): void {
    const pitchX = BRICK.width + BRICK.gap;
    const left = (WIDTH - 12 * pitchX + BRICK.gap) / 2;
    this.bricks = LEVELS[this.level].flatMap((row, rowIndex) =>
      [...row].flatMap((cell, column): Brick[] => {
        if (cell === '.') return [];
        const place = { x: left + column * pitchX, y: 104 + rowIndex * (BRICK.height + BRICK.gap) };
        return [
          cell === '#'
            ? { ...place, color: rowIndex % 6, hitsLeft: 2 }
            : { ...place, color: Number(cell), hitsLeft: 1 },
        ];
      }),
    );
  }

  private holdBall(): void {
    this.ball.x = this.paddleX;
    this.ball.y = PADDLE.top - BALL_RADIUS;
  }

  /** Heads upwards, from the far left (-1) to the far right (1). */
  private aimBall(lean: number): void {
    this.ball.headingX = Math.sin(lean * STEEPEST_BOUNCE);
    this.ball.headingY = -Math.cos(lean * STEEPEST_BOUNCE);
  }

  private moveBall(seconds: number): void {
    const { ball } = this;
    // One axis at a time, which tells a brick's sides from its top and bottom.
    ball.x += ball.headingX * ball.speed * seconds;
    const atSide = ball.headingX < 0 ? ball.x < BALL_RADIUS : ball.x > WIDTH - BALL_RADIUS;
    if (atSide || this.strikeBrick()) {
      ball.x -= ball.headingX * ball.speed * seconds;
      ball.headingX *= -1;
    }
    ball.y += ball.headingY * ball.speed * seconds;
    const atTop = ball.headingY < 0 && ball.y < CEILING + BALL_RADIUS;
    if (atTop || this.strikeBrick()) {
      ball.y -= ball.headingY * ball.speed * seconds;
      ball.headingY *= -1;
    }
    if (atSide || atTop) this.listener('wall');

    const lean = (ball.x - this.paddleX) / (PADDLE.width / 2 + BALL_RADIUS);
    const atPaddle = ball.y > PADDLE.top - BALL_RADIUS && ball.y < PADDLE.top + PADDLE.height;
    if (ball.headingY > 0 && atPaddle && Math.abs(lean) <= 1) {
      this.aimBall(lean);
      ball.speed = Math.min(ball.speed + 6, 640);
      this.listener('paddle');
    }
    if (this.bricks.length === 0) this.finishLevel();
    else if (ball.y > HEIGHT + BALL_RADIUS) this.loseBall();
  }

  private strikeBrick(): boolean {
    const { x, y } = this.ball;
    for (const brick of this.bricks) {
      const awayX = x - clamp(x, brick.x, brick.x + BRICK.width);
      const awayY = y - clamp(y, brick.y, brick.y + BRICK.height);
      if (awayX * awayX + awayY * awayY >= BALL_RADIUS * BALL_RADIUS) continue;
      if (--brick.hitsLeft === 0) this.bricks.splice(this.bricks.indexOf(brick), 1);
      this.score += 10 * (6 - brick.color);
      this.listener(brick.hitsLeft === 0 ? 'break' : 'dent', brick);
      return true;
    }
    return false;
  }

  private finishLevel(): void {
    this.listener('cleared');
    this.phase = this.level + 1 < LEVELS.length ? 'serving' : 'won';
    if (this.phase === 'won') return;
    this.level++;
    this.buildWall();
  }

  private loseBall(): void {
    this.listener('miss');
    this.phase = --this.lives > 0 ? 'serving' : 'lost';
  }
}
