import { compileAsset, loadOnce } from './load-wasm.js';

/** What freetype/glue.c exports. */
export interface Glue {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  readonly __stack_pointer: WebAssembly.Global;
  _initialize(): void;
  malloc(size: number): number;
  free(address: number): void;
  start(): number;
  getResults(): number;
  openFace(bytes: number, length: number, index: number): number;
  closeFace(face: number): void;
  getFixedSize(face: number, index: number): number;
  getGlyphIndex(face: number, codePoint: number): number;
  setSize(face: number, size: number): number;
  measureSize(face: number): number;
  getKerning(face: number, first: number, second: number): number;
  renderGlyph(
    face: number,
    index: number,
    autoHint: number,
    bold: number,
    radius: number,
    max: number,
  ): number;
}

/** Unpacks Brotli data whose length is known. */
export type Decompress = (packed: Uint8Array, length: number) => Uint8Array;

const resultCount = 16;
const badFileDescriptor = 8;
const longJump = Symbol('longjmp');

/** FreeType, compiled to WebAssembly. One instance serves every font. */
export class FreeType {
  /** Loads the engine on first use. */
  static readonly load = loadOnce(async () => {
    const module = await compileAsset(new URL('../../../assets/freetype.wasm', import.meta.url));
    const engine = new FreeType();
    const { exports } = await WebAssembly.instantiate(module, engine.linkImports(module));
    engine.glue = exports as unknown as Glue;
    engine.glue._initialize();
    engine.glue.start();
    return engine;
  });

  glue!: Glue;
  /** Set before the first WOFF2 file is opened. */
  decompressBrotli: Decompress | undefined;

  /** The answers of the last call. Like every view of the memory, it is good until the next call. */
  get results(): Int32Array {
    return new Int32Array(this.glue.memory.buffer, this.glue.getResults(), resultCount);
  }

  view(address: number, length: number): Uint8Array {
    return new Uint8Array(this.glue.memory.buffer, address, length);
  }

  /** FreeType's names are ASCII, except in bitmap fonts, where they are Latin-1. */
  readName(address: number): string {
    if (address === 0) return '';
    const memory = new Uint8Array(this.glue.memory.buffer);
    return new TextDecoder('latin1').decode(memory.subarray(address, memory.indexOf(0, address)));
  }

  /** Runs a call that reads font data. Should a damaged font make it trap, the result is `onTrap`. */
  attempt(call: () => number, onTrap: number): number {
    const stack = this.glue.__stack_pointer.value;
    try {
      return call();
    } catch {
      this.glue.__stack_pointer.value = stack;
      return onTrap;
    }
  }

  private linkImports(module: WebAssembly.Module): WebAssembly.Imports {
    const env: WebAssembly.ModuleImports = {
      decompressBrotli: this.decompress.bind(this),
      unwind(): never {
        throw longJump;
      },
    };
    for (const { name } of WebAssembly.Module.imports(module)) {
      if (name.startsWith('invoke_')) env[name] = this.invoke.bind(this);
    }
    // The C library's snprintf links these in, and never calls them.
    const noFiles = (): number => badFileDescriptor;
    return { env, wasi_snapshot_preview1: { fd_close: noFiles, fd_seek: noFiles, fd_write: noFiles } };
  }

  /** Calls a C function that may `longjmp`. See freetype/longjmp.c. */
  private invoke(pointer: number, ...values: number[]): number {
    const stack = this.glue.__stack_pointer.value;
    try {
      return this.glue.__indirect_function_table.get(pointer)(...values);
    } catch (thrown) {
      if (thrown !== longJump) throw thrown;
      this.glue.__stack_pointer.value = stack;
      return 0;
    }
  }

  /** Gives 1 for success. Failing, and not throwing, lets FreeType free what it has allocated. */
  private decompress(inputLength: number, input: number, outputLength: number, output: number): number {
    const length = new DataView(this.glue.memory.buffer).getUint32(outputLength, true);
    try {
      const unpacked = this.decompressBrotli?.(this.view(input, inputLength), length);
      if (unpacked?.length !== length) return 0;
      this.view(output, length).set(unpacked);
      return 1;
    } catch {
      return 0;
    }
  }
}
