import { SfmlError } from '@sfml-ts/system';
import { describeFile, messageOf, readFileBytes } from '@sfml-ts/system/internal';

const MAX_WASM_BYTES = 1 << 24;
/** Wasm memory never shrinks, so an instance that has grown past this is let go. */
const MAX_KEPT_MEMORY = 1 << 26;

/** A running wasm module. */
export interface Instance<Exports> {
  readonly exports: Exports;
  readonly memory: WebAssembly.Memory;
}

type Instantiate<Exports> = (module: WebAssembly.Module) => Promise<Instance<Exports>>;

/** A codec in wasm: compiled on first use, and started afresh after a failure, which may leak its memory. */
export class WasmCodec<Exports> {
  private compiled: Promise<WebAssembly.Module> | undefined;
  private instance: Promise<Instance<Exports>> | undefined;

  constructor(
    private readonly locate: () => URL,
    private readonly instantiate: Instantiate<Exports>,
  ) {}

  /** Runs a synchronous job. */
  async run<Result>(job: (exports: Exports) => Result): Promise<Result> {
    const pending = (this.instance ??= this.start());
    const { exports, memory } = await pending;
    // A job that waited beside this one may have spoilt the instance.
    if (this.instance !== pending) return this.run(job);

    this.instance = undefined;
    const result = job(exports);
    if (memory.buffer.byteLength <= MAX_KEPT_MEMORY) this.instance = pending;
    return result;
  }

  private async start(): Promise<Instance<Exports>> {
    const file = this.locate();
    try {
      this.compiled ??= readFileBytes(file, { maxBytes: MAX_WASM_BYTES }).then((bytes) =>
        WebAssembly.compile(bytes),
      );
      return await this.instantiate(await this.compiled);
    } catch (cause) {
      this.compiled = this.instance = undefined;
      throw new SfmlError(
        'UNAVAILABLE',
        `the codec "${describeFile(file)}" did not load: ${messageOf(cause)}`,
        { cause },
      );
    }
  }
}

/** Starts a module through the loader that Emscripten made for it, which is kept from printing. */
export function withEmscripten<Exports>(loader: (options: object) => Promise<Exports>): Instantiate<Exports> {
  return (module) =>
    new Promise((resolve, reject) => {
      let memory: WebAssembly.Memory;
      const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: unknown) => void): object => {
        const adopt = (instance: WebAssembly.Instance): void => {
          memory = Object.values(instance.exports).find(
            (value) => value instanceof WebAssembly.Memory,
          ) as WebAssembly.Memory;
          done(instance);
        };
        WebAssembly.instantiate(module, imports).then(adopt).catch(reject);
        return {};
      };
      // With `locateFile` the loader works out no address, for which a bundle may have no base.
      const options = {
        instantiateWasm,
        locateFile: String,
        print: String,
        printErr: String,
        noInitialRun: true,
      };
      loader(options).then((exports) => resolve({ exports, memory }), reject);
    });
}
