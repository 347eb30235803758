import { Color, Text, type Drawable, type RenderStates, type RenderTarget } from '@sfml-ts/graphics';
import { colors, titleFont } from './theme.js';

/** A heading whose letters ripple and change colour, by edits to its vertices. */
export class Title implements Drawable {
  private readonly text: Text;
  private readonly layers;

  constructor(string: string, x: number, y: number) {
    this.text = new Text(string, titleFont, 42);
    this.text.setPosition(x, y);
    this.text.setOutlineThickness(3);
    this.text.setOutlineColor(colors.rule);
    this.layers = [this.text.getVertexData(), this.text.getOutlineVertexData()].map((vertices) => ({
      vertices,
      atRest: Array.from(vertices, (vertex) => vertex.position),
    }));
  }

  update(seconds: number): void {
    for (const { position, vertexOffset, vertexCount } of this.text.getShapedGlyphs()) {
      const phase = position.x / 70 - seconds * 2;
      const color = mix(colors.gold, colors.coral, 0.5 + Math.sin(phase / 2) / 2);
      for (let index = vertexOffset; index < vertexOffset + vertexCount; index++) {
        for (const { vertices, atRest } of this.layers) {
          vertices.setPosition(index, atRest[index].x, atRest[index].y + 3 * Math.sin(phase));
        }
        this.layers[0].vertices.setColor(index, color);
      }
    }
  }

  draw(target: RenderTarget, states: RenderStates): void {
    target.draw(this.text, states);
  }
}

function mix(from: Color, to: Color, share: number): Color {
  const between = (first: number, second: number): number => first + (second - first) * share;
  return new Color(between(from.r, to.r), between(from.g, to.g), between(from.b, to.b));
}
