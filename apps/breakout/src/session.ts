import type { Font, RenderTarget } from '@sfml-ts/graphics';
import { Game, WIDTH, type Brick, type Happening } from './game.js';
import { Hud } from './hud.js';
import { Scene } from './scene.js';
import { Sounds } from './sounds.js';

/** Rows ring along a pentatonic scale, the top one highest. */
const ROW_SEMITONES = [12, 9, 7, 4, 2, 0];

/** One game after another: a silent demonstration until someone plays, then theirs. */
export class Session {
  private isDemonstration: boolean = true;
  private isPaused: boolean = false;
  private game: Game = this.newGame();
  private readonly scene: Scene = new Scene();
  private readonly sounds: Sounds = new Sounds();
  private readonly hud: Hud;

  constructor(font: Font) {
    this.hud = new Hud(font);
  }

  /** The one button: start, resume or serve. */
  proceed(): void {
    if (this.isDemonstration || this.isOver()) this.game = this.newGame();
    else if (!this.isPaused) this.game.serve();
    this.isDemonstration = this.isPaused = false;
  }

  setPaused(isPaused: boolean = !this.isPaused): void {
    this.isPaused = isPaused && !this.isDemonstration && !this.isOver();
  }

  advance(seconds: number, steering: number): void {
    if (this.isPaused) return;
    this.game.advance(seconds, this.isDemonstration ? this.playByItself() : steering);
    this.scene.advance(this.game, seconds);
  }

  draw(target: RenderTarget): void {
    const { game, hud } = this;
    this.scene.draw(target, game);
    hud.drawStatus(target, game);
    if (this.isPaused || this.isOver()) hud.dim(target);
    if (this.isDemonstration) hud.drawMessage(target, 'BREAKOUT', 'Space  play      ← →  move      P  pause');
    else if (this.isPaused) hud.drawMessage(target, 'PAUSED', 'P  carry on');
    else if (this.isOver())
      hud.drawMessage(target, game.phase === 'won' ? 'YOU WIN' : 'GAME OVER', 'Space  play again');
    else if (game.phase === 'serving') hud.drawMessage(target, '', 'Space  serve');
  }

  private isOver(): boolean {
    return this.game.phase === 'lost' || this.game.phase === 'won';
  }

  private newGame(): Game {
    return new Game((happening, brick) => this.react(happening, brick));
  }

  private react(happening: Happening, brick?: Brick): void {
    this.scene.react(this.game, happening, brick);
    const pitch = 2 ** ((brick ? ROW_SEMITONES[brick.color] : 0) / 12);
    if (!this.isDemonstration) this.sounds.play(happening, this.game.ball.x / WIDTH - 0.5, pitch);
  }

  /** Gives the steering. It meets the ball off centre, or the ball would go straight up and down. */
  private playByItself(): number {
    const { game } = this;
    if (this.isOver()) this.game = this.newGame();
    game.serve();
    return (game.ball.x + 35 * Math.cos(game.score + game.ball.speed) - game.paddleX) / 25;
  }
}
