import type { BytesLike, FileSource, InputStream, TransferOptions } from '@sfml-ts/system';
import {
  describeFile,
  disposedError,
  readFileBytes,
  readStreamBytes,
  reportFailure,
  throwIfAborted,
  toBytes,
  withContext,
} from '@sfml-ts/system/internal';
import type { Texture } from '../texture/texture.js';
import { argumentError, checkCharacterSize, checkOutlineThickness, toCodePoint } from './arguments.js';
import { FontPage } from './cache/font-page.js';
import { GlyphKind } from './cache/glyph-set.js';
import { Face, maxFontBytes } from './engine/face.js';
import type { Glyph } from './glyph.js';

/** The types that belong to {@link Font}. */
export declare namespace Font {
  /** What a font file says about itself. */
  interface Info {
    /** Such as "DejaVu Sans". */
    readonly family: string;
    /** Such as "Bold Oblique". */
    readonly style: string;
    /** How many faces the file holds: more than one for a collection. */
    readonly faceCount: number;
    /** Whether it has the kerning table that text without a shaper uses. */
    readonly hasKerning: boolean;
    /** Whether it has measures of its own for vertical text. */
    readonly hasVerticalMetrics: boolean;
    /** The character sizes of its ready-made bitmaps. A bitmap font draws at no others. */
    readonly bitmapSizes: readonly number[];
  }

  /** The last argument of every way to load a font. */
  interface LoadOptions extends TransferOptions {
    /** Which face of a collection (TTC, OTC, FON) to use. The default is 0. */
    faceIndex?: number;
  }
}

/**
 * A typeface, which draws glyphs into a texture as they are needed. Load it once and share it among texts.
 * Wherever a method takes a character, that is a code point or a string of one.
 *
 * @example
 * const font = await Font.fromFile('DejaVuSans.ttf');
 * window.draw(new Text('Hello', font, 48));
 */
export class Font {
  private face: Face | undefined;
  private fallbacks: { font: Font; face: Face }[] = [];
  private readonly pages = new Map<number, FontPage>();
  private smooth = true;
  private isDisposed = false;

  /** Loads a TrueType, OpenType, WOFF, WOFF2, Type 1 or bitmap font. Rejects with an `SfmlError`. */
  static fromFile(file: FileSource, options: Font.LoadOptions = {}): Promise<Font> {
    return new Font().openFile(file, options);
  }

  /** Loads a font from the bytes of its file, which may be reused once the promise has settled. */
  static fromMemory(bytes: BytesLike, options: Font.LoadOptions = {}): Promise<Font> {
    return new Font().openMemory(bytes, options);
  }

  /** Loads a font from the whole of a stream, which may then be closed. */
  static fromStream(stream: InputStream, options: Font.LoadOptions = {}): Promise<Font> {
    return new Font().openStream(stream, options);
  }

  /** As {@link Font.fromFile}; on failure it reports through `err`, changes nothing and gives `false`. */
  loadFromFile(file: FileSource, options: Font.LoadOptions = {}): Promise<boolean> {
    this.checkAlive();
    return reportFailure(this.openFile(file, options));
  }

  /** As {@link Font.fromMemory}; on failure it reports through `err`, changes nothing and gives `false`. */
  loadFromMemory(bytes: BytesLike, options: Font.LoadOptions = {}): Promise<boolean> {
    this.checkAlive();
    return reportFailure(this.openMemory(bytes, options));
  }

  /** As {@link Font.fromStream}; on failure it reports through `err`, changes nothing and gives `false`. */
  loadFromStream(stream: InputStream, options: Font.LoadOptions = {}): Promise<boolean> {
    this.checkAlive();
    return reportFailure(this.openStream(stream, options));
  }

  /** The font's names and abilities. */
  getInfo(): Font.Info {
    this.checkAlive();
    const { face } = this;
    return {
      family: face?.family ?? '',
      style: face?.style ?? '',
      faceCount: face?.faceCount ?? 0,
      hasKerning: face?.hasKerning ?? false,
      hasVerticalMetrics: face?.hasVerticalMetrics ?? false,
      bitmapSizes: [...(face?.fixedSizes ?? [])],
    };
  }

  /** A character's glyph, drawn into `getTexture(characterSize)` if it is not there yet. */
  getGlyph(character: number | string, characterSize: number, bold = false, outlineThickness = 0): Glyph {
    const kind = checkOutlineThickness(outlineThickness) === 0 ? GlyphKind.Plain : GlyphKind.Outlined;
    const glyphs = this.getPage(characterSize).getGlyphs(kind, bold, outlineThickness);
    return glyphs.get(toCodePoint(character)).toGlyph();
  }

  /** Whether the font, or one of its fallbacks, has a glyph for a character. */
  hasGlyph(character: number | string): boolean {
    const codePoint = toCodePoint(character);
    return this.getFaces().some((face) => face.getGlyphIndex(codePoint) !== 0);
  }

  /** The extra space between two characters, in pixels: negative for a pair such as "AV". */
  getKerning(first: number | string, second: number | string, characterSize: number): number {
    const page = this.getPage(characterSize);
    const left = toCodePoint(first);
    const right = toCodePoint(second);
    const source = page.findSource(left);
    if (left === 0 || right === 0 || !source || source !== page.findSource(right)) return 0;
    return source.getKerning(source.face.getGlyphIndex(left), source.face.getGlyphIndex(right));
  }

  /** The distance from one baseline to the next. */
  getLineSpacing(characterSize: number): number {
    return this.getPage(characterSize).metrics.lineSpacing;
  }

  /** How far the font reaches above the baseline. */
  getAscent(characterSize: number): number {
    return this.getPage(characterSize).metrics.ascent;
  }

  /** How far the font reaches below the baseline, as a negative number. */
  getDescent(characterSize: number): number {
    return this.getPage(characterSize).metrics.descent;
  }

  /** The distance from the baseline down to the middle of an underline. */
  getUnderlinePosition(characterSize: number): number {
    return this.getPage(characterSize).metrics.underlinePosition;
  }

  /** The thickness of an underline. */
  getUnderlineThickness(characterSize: number): number {
    return this.getPage(characterSize).metrics.underlineThickness;
  }

  /** The texture that holds the glyphs of one size. It grows with them, and belongs to the font. */
  getTexture(characterSize: number): Texture {
    return this.getPage(characterSize).atlas.getTexture();
  }

  /** Turns the smoothing of the font's textures on (the default) or off, which suits pixel fonts. */
  setSmooth(smooth: boolean): void {
    this.checkAlive();
    this.smooth = smooth;
    for (const page of this.pages.values()) page.atlas.setSmooth(smooth);
  }

  /** Whether the font's textures are smoothed. */
  isSmooth(): boolean {
    this.checkAlive();
    return this.smooth;
  }

  /**
   * Sets the fonts to try, in order, for characters that this one lacks. They are taken as they are now:
   * reloading or disposing one later changes nothing here, and their own fallbacks are not tried.
   */
  setFallbackFonts(fonts: readonly Font[]): void {
    this.checkAlive();
    if (!Array.isArray(fonts)) throw argumentError('fonts', 'an array of fonts', fonts);
    const fallbacks = fonts.map((font: Font, index) => {
      if (font instanceof Font && font.face) return { font, face: font.face };
      throw argumentError(`fonts[${index}]`, 'a loaded Font that is not disposed', font);
    });
    this.replaceFaces(this.face, fallbacks);
  }

  /** The fonts given to {@link Font.setFallbackFonts}. */
  getFallbackFonts(): Font[] {
    this.checkAlive();
    return this.fallbacks.map(({ font }) => font);
  }

  /** A font with textures of its own, which shares this one's file in memory. */
  clone(): Font {
    const copy = new Font();
    copy.smooth = this.isSmooth();
    copy.replaceFaces(this.face, this.fallbacks);
    return copy;
  }

  /** Frees the font's memory and textures now. Using it, or a text that has it, then throws. */
  dispose(): void {
    this.replaceFaces(undefined, []);
    this.isDisposed = true;
  }

  /** Calls {@link Font.dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal */
  getPage(characterSize: number): FontPage {
    const size = checkCharacterSize(characterSize);
    let page = this.pages.get(size);
    if (!page) this.pages.set(size, (page = new FontPage(this.getFaces(), size, this.smooth)));
    return page;
  }

  private getFaces(): Face[] {
    this.checkAlive();
    return this.face ? [this.face, ...this.fallbacks.map(({ face }) => face)] : [];
  }

  private openFile(file: FileSource, options: Font.LoadOptions): Promise<Font> {
    const read = (): Promise<Uint8Array> => readFileBytes(file, { ...options, maxBytes: maxFontBytes });
    return this.open(`"${describeFile(file)}"`, read, options);
  }

  private openMemory(bytes: BytesLike, options: Font.LoadOptions): Promise<Font> {
    return this.open('from memory', () => toBytes(bytes), options);
  }

  private openStream(stream: InputStream, options: Font.LoadOptions): Promise<Font> {
    const read = (): Promise<Uint8Array> => readStreamBytes(stream, { ...options, maxBytes: maxFontBytes });
    return this.open('from a stream', read, options);
  }

  private async open(
    origin: string,
    read: () => Uint8Array | Promise<Uint8Array>,
    { faceIndex = 0, signal }: Font.LoadOptions,
  ): Promise<Font> {
    let face: Face | undefined;
    try {
      if (faceIndex >>> 0 !== faceIndex) throw argumentError('faceIndex', 'a whole number from 0', faceIndex);
      Face.prepare();
      face = await Face.open(await read(), faceIndex);
      throwIfAborted(signal);
      this.checkAlive();
      this.replaceFaces(face, this.fallbacks);
      return this;
    } catch (error) {
      throw withContext(`Failed to load font ${origin}`, error);
    } finally {
      face?.release();
    }
  }

  private replaceFaces(face: Face | undefined, fallbacks: Font['fallbacks']): void {
    face?.retain();
    for (const fallback of fallbacks) fallback.face.retain();
    this.face?.release();
    for (const fallback of this.fallbacks) fallback.face.release();
    this.face = face;
    this.fallbacks = fallbacks;

    for (const page of this.pages.values()) page.retire();
    this.pages.clear();
  }

  private checkAlive(): void {
    if (this.isDisposed) throw disposedError('Font');
  }
}
