import { Color, Font, RectangleShape, Text, type Drawable, type Rect } from '@sfml-ts/graphics';

export const colors = {
  page: new Color(18, 20, 31),
  card: new Color(28, 32, 48),
  rule: new Color(56, 63, 90),
  muted: new Color(138, 147, 178),
  ink: new Color(232, 235, 245),
  gold: new Color(255, 200, 87),
  mint: new Color(110, 226, 183),
  coral: new Color(255, 122, 133),
};

const files = [
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif-Bold.ttf', import.meta.url),
  new URL(
    '../node_modules/@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff',
    import.meta.url,
  ),
  new URL(
    '../node_modules/@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff',
    import.meta.url,
  ),
  new URL(
    '../node_modules/@fontsource/sawarabi-mincho/files/sawarabi-mincho-japanese-400-normal.woff',
    import.meta.url,
  ),
];
const [sans, serif, ...otherScripts] = await Promise.all(files.map((file) => Font.fromFile(file)));
sans.setFallbackFonts(otherScripts);

export const titleFont = serif;

export function label(string: string, size: number, x: number, y: number, color = colors.ink): Text {
  const text = new Text(string, sans, size);
  text.setPosition(x, y);
  text.setFillColor(color);
  text.setPixelSnapping(true);
  return text;
}

export function box(left: number, top: number, width: number, height: number, color: Color): RectangleShape {
  const shape = new RectangleShape({ x: width, y: height });
  shape.setPosition(left, top);
  shape.setFillColor(color);
  return shape;
}

/** A panel and its heading. */
export function card(heading: string, { left, top, width, height }: Rect): Drawable[] {
  const text = label(heading.toUpperCase(), 11, left + 16, top + 12, colors.muted);
  text.setLetterSpacing(2.5);
  return [box(left, top, width, height, colors.card), text];
}
