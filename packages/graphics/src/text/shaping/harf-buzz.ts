import { SfmlError } from '@sfml-ts/system';
import type { Face } from '../engine/face.js';
import { compileAsset, loadOnce } from '../engine/load-wasm.js';

/** The part of HarfBuzz's C interface that is used. Pointers are numbers. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  __wasm_call_ctors(): void;
  malloc(size: number): number;
  free(address: number): void;
  hb_blob_create(data: number, length: number, mode: number, userData: 0, destroy: 0): number;
  hb_blob_destroy(blob: number): void;
  hb_face_create(blob: number, index: number): number;
  hb_face_destroy(face: number): void;
  hb_font_create(face: number): number;
  hb_font_destroy(font: number): void;
  hb_font_set_scale(font: number, x: number, y: number): void;
  hb_font_get_glyph_v_advance(font: number, glyph: number): number;
  hb_font_get_h_extents(font: number, extents: number): void;
  hb_language_from_string(text: number, length: number): number;
  hb_feature_from_string(text: number, length: number, feature: number): number;
  hb_buffer_create(): number;
  hb_buffer_clear_contents(buffer: number): void;
  hb_buffer_add_codepoints(buffer: number, text: number, length: number, offset: number, count: number): void;
  hb_buffer_set_direction(buffer: number, direction: number): void;
  hb_buffer_set_language(buffer: number, language: number): void;
  hb_buffer_set_cluster_level(buffer: number, level: number): void;
  hb_buffer_guess_segment_properties(buffer: number): void;
  hb_buffer_get_length(buffer: number): number;
  hb_buffer_get_glyph_infos(buffer: number, length: 0): number;
  hb_buffer_get_glyph_positions(buffer: number, length: 0): number;
  hb_shape(font: number, buffer: number, features: number, count: number): void;
}

/** `hb_direction_t`. */
export enum Direction {
  LeftToRight = 4,
  RightToLeft,
  TopToBottom,
  BottomToTop,
}

/** A language and a list of features, in HarfBuzz's memory. */
export interface ShapingChoices {
  readonly language: number;
  readonly features: number;
  readonly featureCount: number;
}

/** Takes a glyph's index and cluster, then its advances and offsets in 64ths of a pixel with y up. */
export type GlyphReceiver = (
  index: number,
  cluster: number,
  advanceX: number,
  advanceY: number,
  offsetX: number,
  offsetY: number,
) => void;

const writableMemory = 2;
/** Marks keep a cluster of their own, as in SFML. */
const clusterByCharacter = 1;
const featureBytes = 16;
const extentsBytes = 48;
/** Of both `hb_glyph_info_t` and `hb_glyph_position_t`. */
const recordWords = 5;
const wasmPageBytes = 65536;

/**
 * HarfBuzz, as harfbuzzjs compiles it. That package's JavaScript is not used: it imports a module of Node's,
 * which stops some bundlers, and it makes an object of every glyph.
 */
export class HarfBuzz {
  /** Loads the engine on first use. */
  static readonly load = loadOnce(async () => {
    const module = await compileAsset(new URL('../../../assets/harfbuzz.wasm', import.meta.url));
    const imports = linkImports(() => hb.memory);
    const hb = (await WebAssembly.instantiate(module, imports)).exports as unknown as Exports;
    hb.__wasm_call_ctors();
    return new HarfBuzz(hb);
  });

  private readonly fonts = new WeakMap<Face, number>();
  private readonly choices = new Map<string, ShapingChoices>();
  private readonly buffer: number;
  private readonly extents: number;
  private text = 0;
  private textLength = 0;
  private textCapacity = 0;
  private wordView = new Int32Array(0);

  private constructor(private readonly hb: Exports) {
    this.extents = this.allocate(extentsBytes);
    this.buffer = hb.hb_buffer_create();
    hb.hb_buffer_set_cluster_level(this.buffer, clusterByCharacter);
  }

  /** Equal choices share their memory, so shapers need no disposing. */
  choose(language: string, features: readonly string[]): ShapingChoices {
    const key = JSON.stringify([language, features]);
    let choices = this.choices.get(key);
    if (!choices) this.choices.set(key, (choices = this.parseChoices(language, features)));
    return choices;
  }

  /** Sets the line that runs are taken from. Letters join across runs, but not across lines. */
  setLine(codePoints: Int32Array, start: number, end: number): void {
    this.textLength = end - start;
    if (this.textLength > this.textCapacity) {
      const text = this.allocate(this.textLength * 8);
      this.hb.free(this.text);
      this.text = text;
      this.textCapacity = this.textLength * 2;
    }
    this.words.set(codePoints.subarray(start, end), this.text >>> 2);
  }

  /** Shapes a range of the line, and hands over its glyphs from left to right or top to bottom. */
  shape(
    face: Face,
    size: number,
    run: { readonly start: number; readonly end: number; readonly direction: Direction },
    choices: ShapingChoices,
    receive: GlyphReceiver,
  ): void {
    const { hb, buffer } = this;
    const font = this.fonts.get(face) ?? this.openFont(face);
    hb.hb_font_set_scale(font, size * 64, size * 64);
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_add_codepoints(buffer, this.text, this.textLength, run.start, run.end - run.start);
    hb.hb_buffer_set_direction(buffer, run.direction);
    hb.hb_buffer_set_language(buffer, choices.language);
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(font, buffer, choices.features, choices.featureCount);

    let info = hb.hb_buffer_get_glyph_infos(buffer, 0) >>> 2;
    let at = hb.hb_buffer_get_glyph_positions(buffer, 0) >>> 2;
    const { words } = this;
    for (
      let left = hb.hb_buffer_get_length(buffer);
      left > 0;
      left--, info += recordWords, at += recordWords
    ) {
      receive(words[info], words[info + 2], words[at], words[at + 1], words[at + 2], words[at + 3]);
    }
  }

  /**
   * The vertical advance and origin that `shape` has just assumed for a glyph, in 64ths of a pixel downwards.
   * This build of HarfBuzz does not read a font's own.
   */
  getAssumedCell(face: Face, index: number): { advance: number; origin: number } {
    const { hb, extents } = this;
    const font = this.fonts.get(face) as number;
    // The first of the extents is the ascender.
    hb.hb_font_get_h_extents(font, extents);
    return { advance: -hb.hb_font_get_glyph_v_advance(font, index), origin: this.words[extents >>> 2] };
  }

  private get words(): Int32Array {
    // Growing the memory empties its old views.
    if (this.wordView.length === 0) this.wordView = new Int32Array(this.hb.memory.buffer);
    return this.wordView;
  }

  private openFont(face: Face): number {
    const { hb } = this;
    const bytes = face.getOpenTypeData();
    const data = this.store(bytes);
    const blob = hb.hb_blob_create(data, bytes.length, writableMemory, 0, 0);
    const hbFace = hb.hb_face_create(blob, face.index);
    const font = hb.hb_font_create(hbFace);
    hb.hb_face_destroy(hbFace);
    hb.hb_blob_destroy(blob);
    this.fonts.set(face, font);
    face.onFree(() => {
      hb.hb_font_destroy(font);
      hb.free(data);
    });
    return font;
  }

  private parseChoices(language: string, features: readonly string[]): ShapingChoices {
    const { hb } = this;
    const list = this.allocate(features.length * featureBytes + 1);
    features.forEach((feature, index) => {
      if (
        this.withString(feature, (text) => hb.hb_feature_from_string(text, -1, list + index * featureBytes))
      )
        return;
      hb.free(list);
      throw new SfmlError(
        'INVALID_ARGUMENT',
        `"${feature}" is not a feature such as "tnum", "-liga" or "salt=2"`,
      );
    });
    return {
      language: this.withString(language, (text) => hb.hb_language_from_string(text, -1)),
      features: list,
      featureCount: features.length,
    };
  }

  private withString(string: string, use: (address: number) => number): number {
    const address = this.store(new TextEncoder().encode(`${string}\0`));
    const result = use(address);
    this.hb.free(address);
    return result;
  }

  private store(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    new Uint8Array(this.hb.memory.buffer).set(bytes, address);
    return address;
  }

  private allocate(size: number): number {
    const address = this.hb.malloc(size) >>> 0;
    if (address === 0)
      throw new SfmlError('TOO_LARGE', `The text shaper has no room for ${size} more bytes.`);
    return address;
  }
}

/** What Emscripten's C library asks of its host. */
function linkImports(getMemory: () => WebAssembly.Memory): WebAssembly.Imports {
  const abort = (): never => {
    throw new SfmlError('CORRUPT', 'The text shaper failed; a font may be damaged.');
  };
  const growTo = (size: number): boolean => {
    try {
      getMemory().grow(Math.ceil(((size >>> 0) - getMemory().buffer.byteLength) / wasmPageBytes));
      return true;
    } catch {
      return false;
    }
  };
  return {
    wasi_snapshot_preview1: { proc_exit: abort },
    env: {
      _abort_js: abort,
      _emscripten_runtime_keepalive_clear: abort,
      _setitimer_js: abort,
      emscripten_resize_heap: growTo,
    },
  };
}
