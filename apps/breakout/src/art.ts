import { Color, Image, Sprite, Texture } from '@sfml-ts/graphics';

export const BRICK_COLORS: readonly Color[] = [
  0xff4d6dff, 0xff9f45ff, 0xffe066ff, 0x6ee787ff, 0x4cc9f0ff, 0xb388ffff,
].map(Color.fromInteger);
export const PADDLE_COLOR = new Color(120, 255, 235);

/** A sprite centred on its origin, painted pixel by pixel from each pixel's offset to the centre. */
function paint(width: number, height: number, colorAt: (x: number, y: number) => Color): Sprite {
  const image = new Image(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) image.setPixel(x, y, colorAt(x + 0.5 - width / 2, y + 0.5 - height / 2));
  }
  const texture = Texture.fromImage(image);
  texture.setSmooth(true);
  const sprite = new Sprite(texture);
  sprite.setOrigin(width / 2, height / 2);
  return sprite;
}

/** A white, glossy slab with round corners, to be tinted. */
export function slab(width: number, height: number, radius: number): Sprite {
  return paint(width, height, (x, y) => {
    const beyondX = Math.max(Math.abs(x) - width / 2 + radius, 0);
    const beyondY = Math.max(Math.abs(y) - height / 2 + radius, 0);
    const depth = y / height + 0.5;
    const light = depth < 0.4 ? 255 : 235 - 70 * (depth - 0.4) - (depth > 0.88 ? 45 : 0);
    return new Color(light, light, light, 255 * (radius + 0.5 - Math.hypot(beyondX, beyondY)));
  });
}

/** A white spot that fades towards its edge. */
export function glow(radius: number): Sprite {
  return paint(
    radius * 2,
    radius * 2,
    (x, y) => new Color(255, 255, 255, 255 * Math.max(1 - Math.hypot(x, y) / radius, 0) ** 2),
  );
}
