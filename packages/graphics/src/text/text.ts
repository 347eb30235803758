import { Vector2 } from '@sfml-ts/system';
import type { Drawable } from '../drawing/drawable.js';
import { CoordinateType } from '../drawing/coordinate-type.js';
import type { RenderStates } from '../drawing/render-states.js';
import type { VertexArray } from '../drawing/vertex-array.js';
import type { Color } from '../math/color.js';
import { Rect } from '../math/rect.js';
import { Transformable } from '../math/transformable.js';
import { getRenderer } from '../renderer/renderer.js';
import type { RenderTarget } from '../target/render-target.js';
import {
  argumentError,
  checkCharacterSize,
  checkFinite,
  checkMember,
  checkOutlineThickness,
  checkString,
} from './arguments.js';
import * as enums from './enums.js';
import { Font } from './font.js';
import { TextGeometry } from './layout/text-geometry.js';
import { TextSettings } from './layout/text-settings.js';
import { canDrawTight, snapToPixel } from './pixel-grid.js';
import type { ShapedGlyph as ShapedGlyphOfText } from './shaped-glyph.js';
import type { TextShaper } from './text-shaper.js';

/** The types that belong to {@link Text}. */
export declare namespace Text {
  /** Flags for {@link Text.setStyle}. */
  type Style = enums.TextStyle;
  /** Where each line lies. */
  type LineAlignment = enums.LineAlignment;
  /** Whether a text runs in lines or in columns. */
  type TextOrientation = enums.TextOrientation;
  /** The way that a run of glyphs reads. */
  type TextDirection = enums.TextDirection;
  /** A glyph of a text, after layout. */
  type ShapedGlyph = ShapedGlyphOfText;
}

/**
 * A string drawn in a font. It refers to its font, and follows when that is reloaded.
 *
 * @example
 * const score = new Text('Score: 0', font, 24);
 * score.setStyle(Text.Style.Bold | Text.Style.Italic);
 * score.setFillColor(Color.Yellow);
 * window.draw(score);
 */
export class Text extends Transformable implements Drawable {
  /** Flags for {@link Text.setStyle}. */
  static readonly Style = enums.TextStyle;
  /** The values of {@link Text.setLineAlignment}. */
  static readonly LineAlignment = enums.LineAlignment;
  /** The values of {@link Text.setTextOrientation}. */
  static readonly TextOrientation = enums.TextOrientation;
  /** The directions of shaped glyphs. */
  static readonly TextDirection = enums.TextDirection;

  private readonly sfSettings = new TextSettings();
  private readonly sfGeometry = new TextGeometry(this.sfSettings);
  private sfFont: Font | undefined;

  /** Makes a text, in SFML 2's order of arguments. The size is 30 unless given. Without a font it is empty. */
  constructor(string?: string, font?: Font, characterSize?: number);
  /** Makes a text, in SFML 3's order of arguments. */
  constructor(font: Font, string?: string, characterSize?: number);
  constructor(first: string | Font = '', second?: string | Font, characterSize: number = 30) {
    super();
    const [string = '', font] = first instanceof Font ? [second, first] : [first, second];
    this.setString(string as string);
    if (font !== undefined) this.setFont(font as Font);
    this.setCharacterSize(characterSize);
  }

  /** Sets what is shown. `\n` starts a line, and `\t` is as wide as four spaces. */
  setString(string: string): void {
    if (string === this.sfSettings.string) return;
    this.sfSettings.string = checkString(string);
    this.sfGeometry.invalidate();
  }

  /** What is shown. */
  getString(): string {
    return this.sfSettings.string;
  }

  /** Sets the font. */
  setFont(font: Font): void {
    if (!(font instanceof Font)) throw argumentError('font', 'a Font', font);
    if (font !== this.sfFont) this.sfGeometry.invalidate();
    this.sfFont = font;
  }

  /** The font, if one has been set. */
  getFont(): Font | undefined {
    return this.sfFont;
  }

  /** Sets the size in pixels. Each size has a texture of its own, so animate the scale and not this. */
  setCharacterSize(size: number): void {
    this.sfChange('characterSize', checkCharacterSize(size));
  }

  /** The size in pixels. */
  getCharacterSize(): number {
    return this.sfSettings.characterSize;
  }

  /** Multiplies the font's distance between lines. The default is 1. */
  setLineSpacing(factor: number): void {
    this.sfChange('lineSpacing', checkFinite('The line spacing', factor));
  }

  /** The factor of the distance between lines. */
  getLineSpacing(): number {
    return this.sfSettings.lineSpacing;
  }

  /** Spreads the letters: each 1 above the default of 1 adds a third of a space after every character. */
  setLetterSpacing(factor: number): void {
    this.sfChange('letterSpacing', checkFinite('The letter spacing', factor));
  }

  /** The factor of the space between letters. */
  getLetterSpacing(): number {
    return this.sfSettings.letterSpacing;
  }

  /** Sets any combination of {@link Text.Style} flags. */
  setStyle(style: number): void {
    this.sfChange('style', checkFinite('The style', style));
  }

  /** The {@link Text.Style} flags. */
  getStyle(): number {
    return this.sfSettings.style;
  }

  /** Sets the colour of the letters. The default is white. */
  setFillColor(color: Color): void {
    this.sfGeometry.setFillColor(color);
  }

  /** The colour of the letters. */
  getFillColor(): Color {
    return this.sfGeometry.fillColor;
  }

  /** Sets the colour of the outline. The default is black. */
  setOutlineColor(color: Color): void {
    this.sfGeometry.setOutlineColor(color);
  }

  /** The colour of the outline. */
  getOutlineColor(): Color {
    return this.sfGeometry.outlineColor;
  }

  /** Sets the outline's thickness in pixels; 0, the default, is none. */
  setOutlineThickness(thickness: number): void {
    this.sfChange('outlineThickness', checkOutlineThickness(thickness));
  }

  /** The outline's thickness in pixels. */
  getOutlineThickness(): number {
    return this.sfSettings.outlineThickness;
  }

  /** Sets where each line lies relative to the position. In columns, left means top. */
  setLineAlignment(alignment: Text.LineAlignment): void {
    this.sfChange('alignment', checkMember('The line alignment', enums.LineAlignment, alignment));
  }

  /** Where each line lies relative to the position. */
  getLineAlignment(): Text.LineAlignment {
    return this.sfSettings.alignment;
  }

  /** Sets lines or columns. The first column is centred below the position, and the others follow to its left. */
  setTextOrientation(orientation: Text.TextOrientation): void {
    this.sfChange('orientation', checkMember('The text orientation', enums.TextOrientation, orientation));
  }

  /** Whether the text runs in lines or in columns. */
  getTextOrientation(): Text.TextOrientation {
    return this.sfSettings.orientation;
  }

  /** Wraps lines (or columns) that are longer than `width` local pixels. 0, the default, wraps none. */
  setWrapWidth(width: number): void {
    if (!(Number.isFinite(width) && width >= 0))
      throw argumentError('The wrap width', 'finite and 0 or more', width);
    this.sfChange('wrapWidth', width);
  }

  /** The length that lines are wrapped at, or 0. */
  getWrapWidth(): number {
    return this.sfSettings.wrapWidth;
  }

  /** Keeps glyphs on whole pixels of the target, so that fractions of a pixel do not blur them. */
  setPixelSnapping(isOn: boolean): void {
    this.sfChange('isPixelSnapping', isOn);
  }

  /** Whether glyphs are kept on whole pixels. The default is `false`, as in SFML. */
  isPixelSnapping(): boolean {
    return this.sfSettings.isPixelSnapping;
  }

  /** Turns on joining, ligatures, marks and right-to-left order; `undefined` turns them off. */
  setShaper(shaper: TextShaper | undefined): void {
    if (shaper !== undefined && !shaper?.sfTypesetter) throw argumentError('shaper', 'a TextShaper', shaper);
    this.sfChange('shaper', shaper);
  }

  /** The shaper, if one is set. */
  getShaper(): TextShaper | undefined {
    return this.sfSettings.shaper;
  }

  /**
   * Where a caret before a character goes: at the top of its line, in global coordinates. The index counts code
   * points, as in SFML; past the end, the answer is the end of the text.
   */
  findCharacterPos(index: number): Vector2 {
    if (!(index >= 0)) throw argumentError('index', '0 or more', index);
    if (!this.sfFont) return new Vector2();
    const carets = this.sfGeometry.getCarets(this.sfFont);
    const at = Math.min(2 * Math.floor(index), carets.length - 2);
    return this.getTransform().transformPoint(carets[at], carets[at + 1]);
  }

  /** Every glyph with its position, in the order of the string. */
  getShapedGlyphs(): readonly Text.ShapedGlyph[] {
    return this.sfFont ? this.sfGeometry.getShapedGlyphs(this.sfFont) : [];
  }

  /** The triangles of the letters. Edits show, and last until the text or its font next changes. */
  getVertexData(): VertexArray {
    return this.sfGeometry.share(this.sfFont).fill;
  }

  /** The triangles of the outline, in the same order as {@link Text.getVertexData}. */
  getOutlineVertexData(): VertexArray {
    return this.sfGeometry.share(this.sfFont).outline;
  }

  /** The rectangle around the glyphs, before the transform. It rarely starts at (0, 0). */
  getLocalBounds(): Rect {
    return this.sfFont ? this.sfGeometry.getBounds(this.sfFont) : new Rect();
  }

  /** The rectangle around the glyphs, after the transform. */
  getGlobalBounds(): Rect {
    return this.getTransform().transformRect(this.getLocalBounds());
  }

  /** A copy that refers to the same font. */
  override clone(): Text {
    const copy = this.copyPlacementTo(new Text());
    Object.assign(copy.sfSettings, this.sfSettings);
    copy.sfFont = this.sfFont;
    copy.setFillColor(this.getFillColor());
    copy.setOutlineColor(this.getOutlineColor());
    return copy;
  }

  /** Called by `target.draw(text)`. */
  draw(target: RenderTarget, states: RenderStates): void {
    if (!this.sfFont) return;
    const transform = this.sfPlacement.within(states.transform);
    if (this.sfSettings.isPixelSnapping) snapToPixel(transform, target.sfTarget);
    const { atlas } = this.sfGeometry.update(this.sfFont, canDrawTight(transform, target.sfTarget, states));

    const renderer = getRenderer();
    if (!renderer.begin(target.sfTarget, states, atlas.getTexture(), CoordinateType.Pixels)) return;
    const { outline, fill } = this.sfGeometry;
    renderer.drawVertices(outline.sfVertices, outline.getPrimitiveType(), transform);
    renderer.drawVertices(fill.sfVertices, fill.getPrimitiveType(), transform);
  }

  private sfChange<Key extends keyof TextSettings>(key: Key, value: TextSettings[Key]): void {
    if (this.sfSettings[key] === value) return;
    this.sfSettings[key] = value;
    this.sfGeometry.invalidate();
  }
}
