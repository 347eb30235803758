import {
  CircleShape,
  Color,
  RectangleShape,
  Text,
  type Font,
  type Rect,
  type RenderTarget,
} from '@sfml-ts/graphics';
import type { Vector2Like } from '@sfml-ts/system';

export const palette = {
  background: new Color(15, 18, 32),
  card: new Color(26, 31, 52),
  line: new Color(58, 66, 100),
  text: new Color(232, 236, 248),
  dim: new Color(140, 149, 182),
  teal: new Color(64, 224, 192),
  amber: new Color(255, 190, 92),
  rose: new Color(255, 105, 135),
};

/** A colour with another opacity, from 0 to 1. */
export function faded({ r, g, b }: Color, opacity: number): Color {
  return new Color(r, g, b, Math.round(255 * opacity));
}

/** Draws simple things by reusing one drawable of each kind. */
export class Painter {
  private readonly rectangle = new RectangleShape();
  private readonly circle = new CircleShape(1, 64);
  private readonly text: Text;

  constructor(
    private readonly target: RenderTarget,
    font: Font,
  ) {
    this.text = new Text(font);
  }

  box(left: number, top: number, width: number, height: number, color: Color): void {
    this.rectangle.setPosition(left, top);
    this.rectangle.setSize({ x: width, y: height });
    this.rectangle.setFillColor(color);
    this.target.draw(this.rectangle);
  }

  disc(centre: Vector2Like, radius: number, fill: Color, outline: Color = Color.Transparent): void {
    this.circle.setRadius(radius);
    this.circle.setPosition(centre.x - radius, centre.y - radius);
    this.circle.setFillColor(fill);
    this.circle.setOutlineColor(outline);
    this.circle.setOutlineThickness(1.5);
    this.target.draw(this.circle);
  }

  /** `anchor` says which part of the text is at `x`: 0 for its left end, 1 for its right. */
  label(string: string, x: number, y: number, size: number, color: Color, anchor: number = 0): void {
    this.text.setString(string);
    this.text.setCharacterSize(size);
    this.text.setFillColor(color);
    this.text.setPosition(Math.round(x - anchor * this.text.getLocalBounds().width), Math.round(y));
    this.target.draw(this.text);
  }

  card({ left, top, width, height }: Rect, title: string, note: string, accent: Color): void {
    this.box(left, top, width, height, palette.card);
    this.box(left, top, 3, height, accent);
    this.label(title, left + 20, top + 13, 17, palette.text);
    this.label(note, left + width - 20, top + 17, 13, palette.dim, 1);
  }

  button({ left, top, width, height }: Rect, caption: string, accent: Color, isOn: boolean): void {
    this.box(left, top, width, height, isOn ? accent : palette.line);
    this.label(
      caption,
      left + width / 2,
      top + height / 2 - 9,
      14,
      isOn ? palette.background : palette.text,
      0.5,
    );
  }
}
