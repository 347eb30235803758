import { withContext } from '@sfml-ts/system/internal';
import type { Typesetter } from './layout/typesetter.js';

/** The types that belong to {@link TextShaper}. */
export declare namespace TextShaper {
  /** How a shaper picks among a font's glyphs. */
  interface Options {
    /** A BCP 47 tag such as `'ja'` or `'sr'`, for letters whose form depends on the language. */
    language?: string;
    /** OpenType features to turn on or off, such as `'tnum'`, `'-liga'` or `'salt=2'`. */
    features?: readonly string[];
  }
}

/**
 * Lays text out in any script: joined letters, ligatures, marks, right-to-left order and Unicode's line breaks.
 * Only programs that load a shaper download its code. One shaper serves any number of texts and fonts.
 *
 * @example
 * const greeting = new Text('مرحبا بالعالم', font);
 * greeting.setShaper(await TextShaper.load());
 */
export class TextShaper {
  /** @internal */
  readonly sfTypesetter: Typesetter;

  private constructor(typesetter: Typesetter) {
    this.sfTypesetter = typesetter;
  }

  /** Makes a shaper, loading HarfBuzz the first time. Rejects with an `SfmlError`. */
  static async load(options: TextShaper.Options = {}): Promise<TextShaper> {
    try {
      const { ShapingTypesetter } = await import('./shaping/shaping-typesetter.js');
      return new TextShaper(await ShapingTypesetter.load(options));
    } catch (error) {
      throw withContext('Failed to load the text shaper', error);
    }
  }
}
