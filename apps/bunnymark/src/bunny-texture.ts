import { CircleShape, Color, RenderTexture, Texture } from '@sfml-ts/graphics';

/** Draws a bunny out of ellipses. */
export function createBunnyTexture(): Texture {
  const canvas = new RenderTexture(28, 40, { antialiasingLevel: 4 });
  const ink = new Color(50, 40, 70);
  const pink = new Color(255, 160, 185);
  const ellipse = (x: number, y: number, radiusX: number, radiusY: number, color: Color): void => {
    const shape = new CircleShape(1);
    shape.setOrigin(1, 1);
    shape.setPosition(x, y);
    shape.setScale(radiusX, radiusY);
    shape.setFillColor(color);
    canvas.draw(shape);
  };
  for (const [color, inset] of [
    [ink, 0],
    [Color.White, 1.2],
  ] as const) {
    for (const x of [8.5, 19.5]) ellipse(x, 12, 4.8 - inset, 11.5 - inset, color);
    ellipse(14, 28, 13 - inset, 11 - inset, color);
  }
  for (const x of [8.5, 19.5]) {
    ellipse(x, 11, 1.6, 6.5, pink);
    ellipse(x, 27, 1.6, 2, ink);
  }
  ellipse(14, 31, 2, 1.5, pink);
  canvas.display();

  const texture = Texture.fromImage(canvas.getTexture().copyToImage());
  canvas.dispose();
  return texture;
}
