import { SfmlError } from '@sfml-ts/system';
import { readFileBytes } from '@sfml-ts/system/internal';
import type { Raster } from './raster.js';

/** What Emscripten's loader gives for a codec. */
type Factory<Exports> = (options: object) => Promise<Exports>;

const MAX_WASM_BYTES = 1 << 24;
/** Wasm memory never shrinks, so an instance that has grown past this is let go. */
const MAX_KEPT_MEMORY = 1 << 26;

interface Instance<Exports> {
  readonly exports: Exports & { HEAPU8?: Uint8Array };
  /** What the codec has printed during the current job. */
  readonly messages: string[];
}

/** A C codec as wasm: compiled on first use, and started afresh after a failure, which leaks its memory. */
export class WasmCodec<Exports> {
  private compiled: Promise<WebAssembly.Module> | undefined;
  private instance: Promise<Instance<Exports>> | undefined;

  constructor(
    private readonly factory: Factory<Exports>,
    private readonly locate: () => URL,
  ) {}

  /** Runs a synchronous job, which can read what the codec has printed so far. */
  async run<Result>(job: (exports: Exports, messages: readonly string[]) => Result): Promise<Result> {
    const pending = (this.instance ??= this.start());
    const { exports, messages } = await pending;
    // A job that waited beside this one may have spoilt the instance.
    if (this.instance !== pending) return this.run(job);

    this.instance = undefined;
    messages.length = 0;
    const result = job(exports, messages);
    if ((exports.HEAPU8?.length ?? Infinity) <= MAX_KEPT_MEMORY) this.instance = pending;
    return result;
  }

  private async start(): Promise<Instance<Exports>> {
    try {
      this.compiled ??= readFileBytes(this.locate(), { maxBytes: MAX_WASM_BYTES }).then((bytes) =>
        WebAssembly.compile(bytes),
      );
      return await this.instantiate(await this.compiled);
    } catch (cause) {
      this.compiled = this.instance = undefined;
      throw new SfmlError('UNAVAILABLE', `the codec did not load (${String(cause)})`, { cause });
    }
  }

  private instantiate(module: WebAssembly.Module): Promise<Instance<Exports>> {
    const messages: string[] = [];
    const print = (message: string): number => messages.push(message);
    return new Promise((resolve, reject) => {
      const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: unknown) => void): object => {
        WebAssembly.instantiate(module, imports).then(done).catch(reject);
        return {};
      };
      // Naming the file keeps the loader from working out an address, which a bundle may have no base for.
      const options = { instantiateWasm, locateFile: String, print, printErr: print, noInitialRun: true };
      this.factory(options).then(
        (exports) => resolve({ exports: exports as Exports & object, messages }),
        reject,
      );
    });
  }
}

/** Takes over the pixels that a wasm decoder has copied out. */
export function rasterOf({ width, height, data }: ImageData): Raster {
  return { width, height, pixels: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}
