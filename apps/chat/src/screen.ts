import {
  CircleShape,
  Color,
  Rect,
  RectangleShape,
  Text,
  type Font,
  type RenderTarget,
} from '@sfml-ts/graphics';
import type { Client, Line } from './client.js';

export const WIDTH = 900;
export const HEIGHT = 560;
const SIDEBAR = 220;
const HEADER = 56;
const LEFT = SIDEBAR + 24;
const INPUT = new Rect(LEFT, HEIGHT - 64, WIDTH - LEFT - 188, 44);
export const TALK_BUTTON = new Rect(WIDTH - 176, INPUT.top, 152, INPUT.height);

const PAPER = new Color(24, 27, 42);
const PANEL = new Color(16, 18, 30);
const FIELD = new Color(38, 43, 64);
const INK = new Color(228, 231, 242);
const FAINT = new Color(134, 142, 170);
const LIVE = new Color(94, 214, 148);
const PEOPLE = [0xf2a65aff, 0x6cb6ffff, 0xf28fb8ff, 0x7ddbb0ff, 0xb9a2ffff, 0xf0d76bff].map(
  (rgba) => new Color(rgba),
);

const colorOf = (id: number): Color => PEOPLE[id % PEOPLE.length];

/** Draws a client. */
export class Screen {
  private readonly font: Font;
  private readonly label: Text;
  private readonly box = new RectangleShape();
  private readonly disc = new CircleShape(1, 48);
  private readonly laidOut = new WeakMap<Line, Text>();

  constructor(font: Font) {
    this.font = font;
    this.label = new Text(font);
  }

  draw(target: RenderTarget, client: Client, draft: string, time: number): void {
    target.clear(PAPER);
    this.drawLines(target, client.lines);
    this.drawInput(target, draft, time);
    this.fill(target, new Rect(SIDEBAR, 0, WIDTH, HEADER), PAPER);
    this.fill(target, new Rect(SIDEBAR, HEADER, WIDTH, 1), FIELD);
    this.circle(target, LEFT + 5, 29, 5, client.address ? LIVE : FAINT);
    this.write(target, client.address || 'Not connected', LEFT + 20, 18, 17, INK);
    this.drawMembers(target, client);

    this.fill(target, TALK_BUTTON, client.isTalking ? LIVE : FIELD);
    const caption = client.isTalking ? 'Talking' : 'Hold Tab to talk';
    const x = TALK_BUTTON.left + (TALK_BUTTON.width - this.widthOf(caption, 14)) / 2;
    this.write(target, caption, x, TALK_BUTTON.top + 13, 14, client.isTalking ? PANEL : INK);
  }

  private drawLines(target: RenderTarget, lines: readonly Line[]): void {
    let y = INPUT.top - 8;
    for (let index = lines.length - 1; index >= 0 && y > HEADER; index--) {
      const { author } = lines[index];
      const text = this.layOut(lines[index]);
      y -= text.findCharacterPos(text.getString().length).y - text.getPosition().y + 26;
      text.setPosition(LEFT, Math.round(y));
      target.draw(text);
      if (author && author.id !== lines[index - 1]?.author?.id) {
        this.write(target, author.name, LEFT, (y -= 20), 14, colorOf(author.id));
        y -= 6;
      }
    }
  }

  private layOut(line: Line): Text {
    let text = this.laidOut.get(line);
    if (!text) {
      text = new Text(this.font, line.text, line.author ? 16 : 13);
      text.setFillColor(line.author ? INK : FAINT);
      text.setWrapWidth(WIDTH - LEFT - 24);
      this.laidOut.set(line, text);
    }
    return text;
  }

  private drawInput(target: RenderTarget, draft: string, time: number): void {
    const visible = [...draft].slice(-120);
    while (this.widthOf(visible.join(''), 16) > INPUT.width - 28) visible.shift();
    const [x, y] = [INPUT.left + 14, INPUT.top + 12];
    this.fill(target, INPUT, FIELD);
    this.write(target, visible.join('') || 'Say something', x, y, 16, draft ? INK : FAINT);
    if (time % 1 < 0.6) this.fill(target, new Rect(x + this.widthOf(visible.join(''), 16), y, 1, 20), INK);
  }

  private drawMembers(target: RenderTarget, client: Client): void {
    this.fill(target, new Rect(0, 0, SIDEBAR, HEIGHT), PANEL);
    this.write(target, `IN THE ROOM: ${client.members.size}`, 20, 21, 12, FAINT);
    let y = HEADER + 24;
    for (const { id, name, meter } of client.members.values()) {
      const level = meter.getLevel();
      if (level > 0) this.circle(target, 36, y, 17 + 6 * level, LIVE);
      this.circle(target, 36, y, 15, colorOf(id));
      const initial = [...name][0]?.toUpperCase() ?? '';
      this.write(target, initial, 36 - this.widthOf(initial, 15) / 2, y - 10, 15, PANEL);
      this.write(target, id === client.ownId ? `${name} (you)` : name, 66, y - 9, 14, INK);
      y += 46;
    }
  }

  private widthOf(text: string, size: number): number {
    this.label.setString(text);
    this.label.setCharacterSize(size);
    return this.label.findCharacterPos(text.length).x - this.label.getPosition().x;
  }

  private write(target: RenderTarget, text: string, x: number, y: number, size: number, color: Color): void {
    this.label.setString(text);
    this.label.setCharacterSize(size);
    this.label.setFillColor(color);
    this.label.setPosition(Math.round(x), Math.round(y));
    target.draw(this.label);
  }

  private fill(target: RenderTarget, { left, top, width, height }: Rect, color: Color): void {
    this.box.setPosition(left, top);
    this.box.setSize({ x: width, y: height });
    this.box.setFillColor(color);
    target.draw(this.box);
  }

  private circle(target: RenderTarget, x: number, y: number, radius: number, color: Color): void {
    this.disc.setRadius(radius);
    this.disc.setPosition(x - radius, y - radius);
    this.disc.setFillColor(color);
    target.draw(this.disc);
  }
}
