import { SfmlError } from '@sfml-ts/system';
import { openingError, outOfMemory, signatureOf, trapped } from './font-errors.js';
import { FreeType } from './free-type.js';

/** The longest font file, packed or unpacked. */
export const maxFontBytes = 256 << 20;

/** What a size of a face measures, in pixels. */
export interface SizeMetrics {
  readonly lineSpacing: number;
  readonly ascent: number;
  readonly descent: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
}

/** How to draw a glyph. */
export interface Rendering {
  /** Use FreeType's own hinter, as SFML 2.5 does, and not the font's instructions. */
  readonly autoHint: boolean;
  readonly bold: boolean;
  /** The outline's thickness in 64ths of a pixel. */
  readonly radius: number;
}

/** A rectangle relative to the pen, with y down. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A glyph's picture and measures, in pixels. */
export interface GlyphImage {
  /** One byte a pixel. It is good until the next call on any face. */
  readonly coverage: Uint8Array;
  /** Where the picture lies. */
  readonly ink: Box;
  /** Where the glyph lay before it was emboldened or outlined. */
  readonly plain: Box;
  readonly advance: number;
  readonly verticalAdvance: number;
  /** From the top of a vertical cell down to the baseline. */
  readonly verticalOrigin: number;
  readonly lsbDelta: number;
  readonly rsbDelta: number;
}

const maxGlyphSide = 8000;
const forgotten = new FinalizationRegistry<() => void>((free) => free());

/** One typeface of a font file, open in FreeType. Fonts share it by counting references. */
export class Face {
  readonly family: string;
  readonly style: string;
  readonly faceCount: number;
  readonly isScalable: boolean;
  /** Whether it is TrueType or OpenType, which HarfBuzz reads. */
  readonly isOpenType: boolean;
  readonly hasKerning: boolean;
  readonly hasVerticalMetrics: boolean;
  readonly fixedSizes: number[];

  private readonly handle: number;
  private readonly hasCharacterMap: boolean;
  private readonly tablesAddress: number;
  private readonly tablesLength: number;
  private readonly cleanups: (() => void)[];
  private references = 1;
  private currentSize = 0;

  private constructor(
    private readonly engine: FreeType,
    bytesAddress: number,
    readonly index: number,
  ) {
    const [handle, family, style, faceCount, scalable, kerning, vertical, sizeCount, map, tables, length] =
      engine.results;
    this.handle = handle;
    this.family = engine.readName(family);
    this.style = engine.readName(style);
    this.faceCount = faceCount;
    this.isScalable = scalable !== 0;
    this.isOpenType = tables !== 0;
    this.hasKerning = kerning !== 0;
    this.hasVerticalMetrics = vertical !== 0;
    this.fixedSizes = Array.from({ length: sizeCount }, (_, i) => engine.glue.getFixedSize(handle, i));
    this.hasCharacterMap = map !== 0;
    this.tablesAddress = tables;
    this.tablesLength = length;
    this.cleanups = [closer(engine, handle, bytesAddress)];
    forgotten.register(this, runner(this.cleanups), this);
  }

  /** Starts loading the engine, so that it downloads alongside the font. {@link Face.open} reports a failure. */
  static prepare(): void {
    FreeType.load().catch(() => undefined);
  }

  /** Opens a face of a font file. A rejection gives only the cause. */
  static async open(bytes: Uint8Array, index: number): Promise<Face> {
    checkLength(bytes);
    const engine = await FreeType.load();
    if (signatureOf(bytes) === 'wOF2') {
      engine.decompressBrotli ??= (await import('brotli/decompress')).decompress;
    }

    const first = Face.read(engine, bytes, 0);
    if (index === 0) return first;
    first.release();
    if (index < first.faceCount) return Face.read(engine, bytes, index);
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `faceIndex is ${index}, but the last face is ${first.faceCount - 1}`,
    );
  }

  private static read(engine: FreeType, bytes: Uint8Array, index: number): Face {
    const address = engine.glue.malloc(bytes.length);
    if (address === 0) throw openingError(outOfMemory, bytes);
    engine.view(address, bytes.length).set(bytes);

    const error = engine.attempt(() => engine.glue.openFace(address, bytes.length, index), trapped);
    if (error !== 0) {
      engine.glue.free(address);
      throw openingError(error, bytes);
    }

    // FreeType passes over tables that are cut short, and would then draw nothing.
    const face = new Face(engine, address, index);
    const hasGlyphs = face.isScalable || face.fixedSizes.length > 0;
    if (hasGlyphs && face.hasCharacterMap) return face;
    face.release();
    const missing = hasGlyphs ? 'character map' : 'glyphs';
    throw new SfmlError('CORRUPT', `the font is damaged or cut short (it has no ${missing})`);
  }

  retain(): this {
    this.references++;
    return this;
  }

  release(): void {
    if (--this.references > 0) return;
    forgotten.unregister(this);
    runner(this.cleanups)();
  }

  /** Adds to what is freed with the face. `cleanup` must not refer to the face, or it is never collected. */
  onFree(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  /** The unpacked file of an OpenType face. It is good until the next call on any face. */
  getOpenTypeData(): Uint8Array {
    return this.engine.view(this.tablesAddress, this.tablesLength);
  }

  /** 0 if the face has no glyph for the character. */
  getGlyphIndex(codePoint: number): number {
    return this.engine.attempt(() => this.engine.glue.getGlyphIndex(this.handle, codePoint), 0);
  }

  /** `undefined` if the face cannot be drawn at this size. */
  measure(size: number): SizeMetrics | undefined {
    if (this.callAt(size, () => this.engine.glue.measureSize(this.handle)) !== 0) return undefined;
    const [lineSpacing, ascent, descent, position, thickness] = this.engine.results;
    return {
      lineSpacing: lineSpacing / 64,
      ascent: ascent / 64,
      descent: descent / 64,
      // Bitmap fonts do not say where the underline goes; these are SFML's proportions.
      underlinePosition: this.isScalable ? position / 64 : Math.fround(size / 10),
      underlineThickness: this.isScalable ? thickness / 64 : Math.fround(size / 14),
    };
  }

  getKerning(first: number, second: number, size: number): number {
    const { engine, handle } = this;
    return engine.attempt(() => (this.setSize(size) ? 0 : engine.glue.getKerning(handle, first, second)), 0);
  }

  /** The glyph, or a FreeType error code. */
  render(index: number, size: number, { autoHint, bold, radius }: Rendering): GlyphImage | number {
    const { engine, handle } = this;
    const error = this.callAt(size, () =>
      engine.glue.renderGlyph(handle, index, Number(autoHint), Number(bold), radius, maxGlyphSide),
    );
    if (error !== 0) return error;

    const [pixels, left, top, width, height, ...metrics] = engine.results;
    const [advance, bearingX, bearingY, plainWidth, plainHeight, cellHeight, cellOrigin, lsb, rsb] = metrics;
    return {
      coverage: engine.view(pixels, width * height),
      ink: { left, top: -top | 0, width, height },
      plain: {
        left: bearingX / 64,
        top: (-bearingY | 0) / 64,
        width: plainWidth / 64,
        height: plainHeight / 64,
      },
      advance: advance / 64,
      verticalAdvance: cellHeight / 64,
      verticalOrigin: cellOrigin / 64,
      lsbDelta: lsb,
      rsbDelta: rsb,
    };
  }

  private callAt(size: number, call: () => number): number {
    return this.engine.attempt(() => this.setSize(size) || call(), trapped);
  }

  private setSize(size: number): number {
    if (size === this.currentSize) return 0;
    const error = this.engine.glue.setSize(this.handle, size);
    this.currentSize = error === 0 ? size : 0;
    return error;
  }
}

// These two make their closures out here, where they cannot capture the face.
function closer(engine: FreeType, handle: number, bytesAddress: number): () => void {
  return () =>
    engine.attempt(() => {
      engine.glue.closeFace(handle);
      engine.glue.free(bytesAddress);
      return 0;
    }, trapped);
}

function runner(cleanups: (() => void)[]): () => void {
  return () => cleanups.forEach((cleanup) => cleanup());
}

function checkLength(bytes: Uint8Array): void {
  // The header of either WOFF format gives the unpacked length at byte 16.
  const isPacked = signatureOf(bytes).startsWith('wOF') && bytes.length >= 20;
  const unpacked = isPacked ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(16) : 0;
  if (Math.max(bytes.length, unpacked) > maxFontBytes) {
    throw new SfmlError('TOO_LARGE', `it is over the limit of ${maxFontBytes} bytes`);
  }
}
