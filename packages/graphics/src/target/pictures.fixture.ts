import { Color, Image, RectangleShape, RenderTexture, Texture } from '../index.js';

/** Draws on a fresh render texture, cleared to black, and reads it back. */
export function render(width: number, height: number, draw: (target: RenderTexture) => void, settings = {}) {
  const target = new RenderTexture(width, height, settings);
  target.clear();
  draw(target);
  target.display();
  const image = target.getTexture().copyToImage();
  const statistics = target.getStatistics();
  target.dispose();
  return Object.assign(image, { statistics });
}

const palette: Record<string, Color> = {
  R: Color.Red,
  G: Color.Green,
  B: Color.Blue,
  W: Color.White,
  Y: Color.Yellow,
  '.': Color.Black,
  ' ': Color.Transparent,
};

/** An image from rows of letters, such as `'RG', 'B.'`. */
export function imageOf(...rows: string[]) {
  const image = new Image(rows[0].length, rows.length);
  rows.forEach((row, y) => [...row].forEach((letter, x) => image.setPixel(x, y, palette[letter])));
  return image;
}

export const textureOf = (...rows: string[]) => Texture.fromImage(imageOf(...rows));

/** The reverse of `imageOf`, with `?` for any other colour. */
export function rowsOf(image: Image) {
  const { x: width, y: height } = image.getSize();
  const letterOf = (color: Color) => Object.keys(palette).find((key) => palette[key].equals(color)) ?? '?';
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => letterOf(image.getPixel(x, y))).join(''),
  );
}

export function box(left: number, top: number, width: number, height: number, color: Color) {
  const shape = new RectangleShape(width, height);
  shape.setPosition(left, top);
  shape.setFillColor(color);
  return shape;
}

/** The code of the SfmlError that a call throws, with its message. */
export function failureOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return `${(error as { code: string }).code}: ${(error as Error).message}`;
  }
  return 'no error';
}
