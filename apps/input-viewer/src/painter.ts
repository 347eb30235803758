import {
  CircleShape,
  Color,
  Font,
  RectangleShape,
  Text,
  type Rect,
  type RenderWindow,
} from '@sfml-ts/graphics';

export const colors = {
  page: new Color(18, 20, 31),
  panel: new Color(28, 31, 47),
  idle: new Color(45, 50, 73),
  text: new Color(226, 230, 244),
  muted: new Color(136, 144, 176),
  keyboard: new Color(255, 196, 87),
  mouse: new Color(92, 200, 255),
  joystick: new Color(126, 231, 135),
  touch: new Color(255, 128, 176),
};

const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);

/** Immediate-mode drawing with one shape of each kind. The renderer batches it all. */
export class Painter {
  private readonly rectangle = new RectangleShape();
  private readonly circle = new CircleShape();
  private readonly label = new Text('', font);

  constructor(private readonly window: RenderWindow) {}

  box(x: number, y: number, width: number, height: number, color: Color): void {
    this.rectangle.setPosition(x, y);
    this.rectangle.setSize({ x: width, y: height });
    this.rectangle.setFillColor(color);
    this.window.draw(this.rectangle);
  }

  dot(x: number, y: number, radius: number, color: Color): void {
    this.circle.setRadius(radius);
    this.circle.setPosition(x - radius, y - radius);
    this.circle.setFillColor(color);
    this.window.draw(this.circle);
  }

  /** `anchor` is the part of the text's width that lies left of x. */
  text(string: string, x: number, y: number, size: number, color = colors.text, anchor = 0): void {
    const { label } = this;
    label.setString(string);
    label.setCharacterSize(size);
    label.setFillColor(color);
    const { width } = label.getLocalBounds();
    label.setPosition(Math.round(x - width * anchor), Math.round(y));
    this.window.draw(label);
  }

  /** A labelled box that lights up. */
  cap(name: string, x: number, y: number, width: number, height: number, light: Color | false): void {
    const size = name.length > 1 ? 10 : 13;
    this.box(x, y, width, height, light || colors.idle);
    this.text(
      name,
      x + width / 2,
      y + height / 2 - size * 0.65,
      size,
      light ? colors.page : colors.text,
      0.5,
    );
  }

  panel(title: string, note: string, area: Rect, color: Color): void {
    this.box(area.left, area.top, area.width, area.height, colors.panel);
    this.text(title, area.left + 12, area.top + 9, 14, color);
    this.text(note, area.left + area.width - 12, area.top + 12, 11, colors.muted, 1);
  }
}
