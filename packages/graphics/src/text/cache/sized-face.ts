import type { Face, SizeMetrics } from '../engine/face.js';

/** The measures of a font that cannot be drawn. */
export const noMetrics: SizeMetrics = {
  lineSpacing: 0,
  ascent: 0,
  descent: 0,
  underlinePosition: 0,
  underlineThickness: 0,
};
const slotBits = 12;

/** A face at one character size. */
export class SizedFace {
  /** Bitmap fonts come in a few sizes only. */
  readonly isAvailable: boolean;
  readonly metrics: SizeMetrics;

  // A pair of glyphs and then its kerning, in the slot that the pair hashes to. Newer pairs replace older
  // ones, so memory stays flat whatever the text.
  private readonly kerningSlots: Int32Array;

  constructor(
    readonly face: Face,
    readonly size: number,
  ) {
    const metrics = size > 0 ? face.measure(size) : undefined;
    this.isAvailable = metrics !== undefined;
    this.metrics = metrics ?? noMetrics;
    this.kerningSlots = new Int32Array(face.hasKerning && metrics ? 2 << slotBits : 0);
  }

  /** The kerning of two glyph indices, in whole pixels. */
  getKerning(first: number, second: number): number {
    const slots = this.kerningSlots;
    if (slots.length === 0) return 0;
    const pair = (first << 16) | second;
    const slot = (Math.imul(pair, 0x9e3779b1) >>> (32 - slotBits)) << 1;
    if (slots[slot] !== pair) {
      slots[slot] = pair;
      slots[slot + 1] = this.face.getKerning(first, second, this.size);
    }
    return slots[slot + 1];
  }
}
