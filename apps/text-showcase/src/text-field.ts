import type { Drawable, Rect, RenderStates, RenderTarget, Text } from '@sfml-ts/graphics';
import { Keyboard, type Event } from '@sfml-ts/window';
import { box, colors, label } from './theme.js';

/** One line to type in. Its caret counts code points, as `findCharacterPos` does. */
export class TextField implements Drawable {
  readonly text: Text;
  private readonly background;
  private readonly bar = box(0, 0, 2, 24, colors.coral);
  private caret: number;

  constructor(
    string: string,
    private readonly area: Rect,
  ) {
    this.text = label(string, 20, area.left + 16, area.top + 12);
    this.background = box(area.left, area.top, area.width, area.height, colors.card);
    this.background.setOutlineThickness(-1);
    this.background.setOutlineColor(colors.rule);
    this.caret = [...string].length;
  }

  handle(event: Event): void {
    const length = [...this.text.getString()].length;
    if (event.type === 'TextEntered' && !/\p{Cc}/u.test(event.text)) this.replace(this.caret, event.text);
    if (event.type !== 'KeyPressed') return;
    if (event.code === Keyboard.Key.Backspace && this.caret > 0) this.replace(this.caret - 1, '');
    if (event.code === Keyboard.Key.Left) this.caret = Math.max(this.caret - 1, 0);
    if (event.code === Keyboard.Key.Right) this.caret = Math.min(this.caret + 1, length);
  }

  draw(target: RenderTarget, states: RenderStates): void {
    this.bar.setPosition(this.text.findCharacterPos(this.caret));
    for (const part of [this.background, this.text, this.bar]) target.draw(part, states);
  }

  /** Replaces the characters from `start` up to the caret, unless the result would not fit. */
  private replace(start: number, inserted: string): void {
    const before = this.text.getString();
    const characters = [...before];
    characters.splice(start, this.caret - start, inserted);
    this.text.setString(characters.join(''));
    if (inserted && this.text.getLocalBounds().width > this.area.width - 32) this.text.setString(before);
    else this.caret = start + [...inserted].length;
  }
}
