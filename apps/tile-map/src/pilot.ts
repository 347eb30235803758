import { Color, ConvexShape, Rect, View, type RenderTarget } from '@sfml-ts/graphics';
import { Vector2 } from '@sfml-ts/system';
import { Keyboard } from '@sfml-ts/window';
import { WORLD_SIZE } from './tile-map.js';

const SPEED = 70;
const DEGREES_PER_SECOND = 140;

/** A glider that its two keys steer, and the half of the window that follows it. */
export class Pilot {
  readonly view: View = new View({ x: 0, y: 0 }, { x: 240, y: 300 });
  private readonly glider: ConvexShape = new ConvexShape(3);

  constructor(
    side: 0 | 1,
    color: Color,
    private readonly leftKey: Keyboard.Key,
    private readonly rightKey: Keyboard.Key,
  ) {
    this.view.setViewport(new Rect(side / 2, 0, 0.5, 1));
    [
      { x: 10, y: 0 },
      { x: -6, y: 6 },
      { x: -6, y: -6 },
    ].forEach((point, index) => this.glider.setPoint(index, point));
    this.glider.setFillColor(color);
    this.glider.setOutlineColor(new Color(20, 24, 40));
    this.glider.setOutlineThickness(1);
    this.glider.setPosition(WORLD_SIZE * (0.25 + side * 0.4), WORLD_SIZE * (0.4 + side * 0.25));
    this.glider.setRotation(side * 180 - 30);
  }

  fly(seconds: number): void {
    const { glider } = this;
    const heading = new Vector2(1, 0).rotatedBy(glider.getRotation());
    const toCentre = new Vector2(WORLD_SIZE / 2, WORLD_SIZE / 2).subtract(glider.getPosition());
    const steering =
      Number(Keyboard.isKeyPressed(this.rightKey)) - Number(Keyboard.isKeyPressed(this.leftKey));
    const isLeaving = toCentre.length() > WORLD_SIZE * 0.34 && heading.dot(toCentre) < 100;
    glider.rotate((isLeaving ? 1 : steering) * DEGREES_PER_SECOND * seconds);
    glider.move(heading.multiply(SPEED * seconds));
    // The camera moves by whole pixels of the window, or seams would flicker between the tiles.
    const { x, y } = glider.getPosition();
    this.view.setCenter(Math.round(x * 2) / 2, Math.round(y * 2) / 2);
  }

  drawGlider(target: RenderTarget, scale: number): void {
    this.glider.setScale(scale, scale);
    target.draw(this.glider);
  }
}
