import { BlendAdd, BlendAlpha, BlendMultiply, BlendNone, Shader } from '@sfml-ts/graphics';
import { perform } from './perform.js';
import { RECORDED_CLASSES, type Library, type Scene } from './scene.js';

/** These go by name, so that C++ SFML uses its own definition and not ours. */
const constants = { BlendAdd, BlendAlpha, BlendMultiply, BlendNone, CurrentTexture: Shader.CurrentTexture };

/**
 * Writes down the calls that a scene makes, as a script for oracle/main.cpp. It runs none of our drawing code:
 * each call gives a placeholder, which can be called on or passed on, but not computed with.
 */
class Recorder {
  readonly lines: string[] = [];
  private readonly placeholders = new WeakMap<object, string>();

  call(name: string, values: unknown[]): object {
    this.lines.push(`${name} ${this.format(values)}`);
    return this.placeholder(`@${this.lines.length - 1}`);
  }

  standIn(className: string): unknown {
    return new Proxy(class {}, {
      construct: (_, values) => this.call(className, values),
      get: (_, method) => {
        return (...values: unknown[]) => this.call(`${className}.${String(method)}`, values);
      },
    });
  }

  /** A property of a placeholder is a method if it is called, and a field if it is passed on. */
  private placeholder(reference: string, invoke?: (values: unknown[]) => object): object {
    const placeholder: object = new Proxy(() => {}, {
      apply: (_, __, values) => invoke?.(values),
      get: (_, key) => {
        if (typeof key === 'symbol') throw new Error(`A scene cannot compute with a result: ${reference}`);
        if (key === 'then') return undefined;
        return this.placeholder(`.${key} ${reference}`, (values) => this.call(key, [placeholder, ...values]));
      },
    });
    this.placeholders.set(placeholder, reference);
    return placeholder;
  }

  private format(value: unknown): string {
    if (value === undefined || value === null) return '_';
    if (typeof value === 'number' || typeof value === 'boolean') return String(Number(value));
    if (typeof value === 'string' || value instanceof Uint8Array)
      return `x${Buffer.from(value).toString('hex')}`;
    if (typeof value === 'function') {
      const reference = this.placeholders.get(value);
      if (!reference) throw new Error('A scene cannot pass a function.');
      return reference;
    }
    if (Array.isArray(value) || value instanceof Float32Array) {
      return `[ ${Array.from(value, (item) => this.format(item)).join(' ')} ]`;
    }
    const name = Object.entries(constants).find(([, constant]) => constant === value)?.[0];
    if (name) return `:${name}`;
    const fields = Object.entries(value).map(([key, field]) => `${key} ${this.format(field)}`);
    return `{ ${fields.join(' ')} }`;
  }
}

/** The script that makes C++ SFML draw a scene and write its RGBA bytes to `output`. */
export async function record(scene: Scene, file: Library['file'], output: string): Promise<string> {
  const recorder = new Recorder();
  const library = {
    ...Object.fromEntries([...RECORDED_CLASSES, 'VideoMode'].map((name) => [name, recorder.standIn(name)])),
    file,
    loseContext: async () => {},
    placeOutlinesAs26: (text) => void recorder.call('placeOutlinesAs26', [text]),
  } as Library;
  const image = await perform(library, { ...scene, draw: scene.equivalent ?? scene.draw });
  recorder.call('writePixels', [image, output]);
  return [...recorder.lines, 'end', ''].join('\n');
}
