import { CircleShape, Color, RectangleShape, Text, type Font, type RenderTarget } from '@sfml-ts/graphics';
import { BRICK_COLORS } from './art.js';
import { CEILING, HEIGHT, WIDTH, type Game } from './game.js';

/** Draws the score line and the messages. */
export class Hud {
  private readonly bar: RectangleShape = new RectangleShape(WIDTH, CEILING);
  private readonly veil: RectangleShape = new RectangleShape(WIDTH, HEIGHT);
  private readonly life: CircleShape = new CircleShape(7);
  private readonly text: Text;

  constructor(font: Font) {
    this.text = new Text('', font);
    this.bar.setFillColor(new Color(255, 255, 255, 18));
    this.veil.setFillColor(new Color(0, 0, 0, 150));
    this.life.setFillColor(BRICK_COLORS[0]);
  }

  drawStatus(target: RenderTarget, game: Game): void {
    target.draw(this.bar);
    this.write(target, `SCORE  ${game.score}`, 18, 30, 13, 0);
    this.write(target, `LEVEL  ${game.level + 1}`, 18, WIDTH / 2, 13, 0.5);
    for (let life = 0; life < game.lives; life++) {
      this.life.setPosition(WIDTH - 44 - life * 22, 17);
      target.draw(this.life);
    }
  }

  /** Dims everything drawn so far. */
  dim(target: RenderTarget): void {
    target.draw(this.veil);
  }

  drawMessage(target: RenderTarget, title: string, hint: string): void {
    this.write(target, title, 54, WIDTH / 2, 320, 0.5);
    this.write(target, hint, 17, WIDTH / 2, 396, 0.5, new Color(190, 198, 235));
  }

  /** `anchor` is the share of the text's width that lies left of `x`. */
  private write(
    target: RenderTarget,
    string: string,
    size: number,
    x: number,
    y: number,
    anchor: number,
    color: Color = Color.White,
  ): void {
    this.text.setString(string);
    this.text.setCharacterSize(size);
    this.text.setFillColor(color);
    this.text.setPosition(Math.round(x - this.text.getLocalBounds().width * anchor), y);
    target.draw(this.text);
  }
}
