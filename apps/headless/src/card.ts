import {
  CircleShape,
  Color,
  Font,
  PrimitiveType,
  RectangleShape,
  RenderTexture,
  Text,
  type Image,
} from '@sfml-ts/graphics';

const [WIDTH, HEIGHT] = [640, 320];
const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf', import.meta.url),
);
const canvas = new RenderTexture(WIDTH, HEIGHT, { antialiasingLevel: 4 });

function write(string: string, size: number, y: number, color: Color): void {
  const text = new Text(string, font, size);
  const fit = Math.min(1, (WIDTH - 96) / text.getLocalBounds().width);
  text.setScale(fit, fit);
  text.setPosition(48, y);
  text.setFillColor(color);
  canvas.draw(text);
}

/** A card with a player's name, and a bar for a score from 0 to 100. */
export function drawCard(name: string, score: number): Image {
  const [night, dusk, gold] = [new Color(24, 28, 72), new Color(112, 44, 128), new Color(255, 214, 90)];
  const corners = [0, 1, 2, 3].map((corner) => ({
    position: { x: (corner & 1) * WIDTH, y: (corner >> 1) * HEIGHT },
    color: corner & 1 ? dusk : night,
  }));
  canvas.draw(corners, PrimitiveType.TriangleStrip);
  for (const radius of [90, 150, 210]) {
    const ring = new CircleShape(radius, 90);
    ring.setPosition(WIDTH - 50 - radius, 40 - radius);
    ring.setFillColor(new Color(255, 255, 255, 14));
    canvas.draw(ring);
  }
  write(name, 52, 64, Color.White);
  write(`${score} of 100`, 26, 180, gold);
  for (const [share, color] of [
    [1, new Color(0, 0, 0, 90)],
    [score / 100, gold],
  ] as const) {
    const bar = new RectangleShape((WIDTH - 96) * share, 22);
    bar.setPosition(48, 232);
    bar.setFillColor(color);
    canvas.draw(bar);
  }
  canvas.display();
  return canvas.getTexture().copyToImage();
}
