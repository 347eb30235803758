import { CoordinateType } from '../drawing/coordinate-type.js';
import type { Drawable } from '../drawing/drawable.js';
import type { RenderStates } from '../drawing/render-states.js';
import { Color } from '../math/color.js';
import { Rect, toIntRect, type RectLike } from '../math/rect.js';
import { Transformable } from '../math/transformable.js';
import { getRenderer } from '../renderer/renderer.js';
import type { RenderTarget } from '../target/render-target.js';
import type { Texture } from '../texture/texture.js';
import { NO_AREA, textureRectAfterChange } from './texture-rect.js';

/**
 * A texture, or an area of one, with a place in the world and a tint.
 *
 * @example
 * ```ts
 * const hero = new Sprite(await Texture.fromFile('sheet.png'), new Rect(32, 0, 32, 32));
 * hero.setPosition(100, 80);
 * window.draw(hero);
 * ```
 */
export class Sprite extends Transformable implements Drawable {
  private sfTexture: Texture | undefined = undefined;
  private sfTextureRect: Rect = NO_AREA;
  private sfColor: Color = Color.White;

  /** A sprite that shows an area of a texture, by default all of it. Without a texture it draws nothing. */
  constructor(texture?: Texture, rectangle?: RectLike) {
    super();
    if (texture) this.setTexture(texture);
    if (rectangle) this.setTextureRect(rectangle);
  }

  /** Sets the texture. The area stays, unless `resetRect` is set or there was neither a texture nor an area. */
  setTexture(texture: Texture, resetRect: boolean = false): void {
    this.sfTextureRect = textureRectAfterChange(this.sfTextureRect, this.sfTexture, texture, resetRect);
    this.sfTexture = texture;
  }

  /** Sets the area of the texture that is shown, in whole pixels. A negative width or height mirrors it. */
  setTextureRect(rectangle: RectLike): void {
    this.sfTextureRect = toIntRect(rectangle);
  }

  /** Sets the colour that the texture is multiplied by. White, at first, leaves it as it is. */
  setColor(color: Color): void {
    this.sfColor = color;
  }

  /** The texture, if there is one. */
  getTexture(): Texture | undefined {
    return this.sfTexture;
  }

  /** The area of the texture that is shown. */
  getTextureRect(): Rect {
    return this.sfTextureRect;
  }

  /** The colour that the texture is multiplied by. */
  getColor(): Color {
    return this.sfColor;
  }

  /** The rectangle that it covers before it is moved, turned or scaled. */
  getLocalBounds(): Rect {
    return new Rect(0, 0, Math.abs(this.sfTextureRect.width), Math.abs(this.sfTextureRect.height));
  }

  /** The smallest rectangle of the world around it. */
  getGlobalBounds(): Rect {
    return this.getTransform().transformRect(this.getLocalBounds());
  }

  /** An independent copy, which shows the same texture. */
  override clone(): Sprite {
    const copy = new Sprite(this.sfTexture, this.sfTextureRect);
    copy.setColor(this.sfColor);
    return this.copyPlacementTo(copy);
  }

  /** Called by a target's `draw`. */
  draw(target: RenderTarget, states: RenderStates): void {
    const renderer = getRenderer();
    if (!this.sfTexture || !renderer.begin(target.sfTarget, states, this.sfTexture, CoordinateType.Pixels))
      return;
    renderer.drawQuad(this.sfPlacement.within(states.transform), this.sfTextureRect, this.sfColor);
  }
}
