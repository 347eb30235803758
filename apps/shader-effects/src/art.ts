import { CircleShape, Color, Image, PrimitiveType, RenderTexture, Texture, Vertex } from '@sfml-ts/graphics';
import { Vector2 } from '@sfml-ts/system';

/** The size of the picture, and of each effect's tile. */
export const TILE = new Vector2(296, 220);

/** Fills the area below a curve, fading from one colour to another at `bottom`. */
function band(heightAt: (x: number) => number, top: Color, bottom: number, base: Color): Vertex[] {
  const vertices: Vertex[] = [];
  for (let x = 0; x <= TILE.x; x += 2) {
    vertices.push(new Vertex(new Vector2(x, heightAt(x)), top), new Vertex(new Vector2(x, bottom), base));
  }
  return vertices;
}

/** Mountains at sunset. */
export function paintLandscape(): Texture {
  const canvas = new RenderTexture(TILE.x, TILE.y, { antialiasingLevel: 4 });
  canvas.clear();
  const sky = band(() => 0, new Color(62, 48, 140), 130, new Color(255, 160, 100));
  canvas.draw(sky, PrimitiveType.TriangleStrip);

  for (const [radius, opacity] of [
    [62, 22],
    [48, 36],
    [34, 255],
  ]) {
    const sun = new CircleShape(radius, 64);
    sun.setOrigin(radius, radius);
    sun.setPosition(190, 76);
    sun.setFillColor(new Color(255, 236, 170, opacity));
    canvas.draw(sun);
  }

  const ridges = [
    new Color(206, 98, 122),
    new Color(140, 66, 124),
    new Color(84, 46, 108),
    new Color(42, 30, 76),
  ];
  ridges.forEach((color, layer) => {
    const peaks = (x: number, period: number): number => Math.abs(((x / period + layer * 0.7) % 2) - 1);
    const heightAt = (x: number): number =>
      74 + layer * 29 + peaks(x, 64) * 30 + peaks(x, 23) * 11 + peaks(x, 7) * 2;
    canvas.draw(band(heightAt, color, TILE.y, color.add(new Color(40, 30, 20))), PrimitiveType.TriangleStrip);
  });
  canvas.display();

  // Through an image, so that the picture is stored top row first and outlives a lost context.
  const picture = Texture.fromImage(canvas.getTexture().copyToImage());
  picture.setSmooth(true);
  canvas.dispose();
  return picture;
}

/** Grey noise that tiles. */
export function paintNoise(): Texture {
  const size = 32;
  const image = new Image(size, size);
  for (let index = 0; index < size * size; index++) {
    const grey = Math.random() * 256;
    image.setPixel(index % size, Math.floor(index / size), new Color(grey, grey, grey));
  }
  const noise = Texture.fromImage(image);
  noise.setSmooth(true);
  noise.setRepeated(true);
  return noise;
}
