import { type BytesLike, type FileSource, type InputStream, type TransferOptions } from '@sfml-ts/system';
import { describeFile, readFileBytes, readStreamBytes, toBytes, withContext } from '@sfml-ts/system/internal';
import { BlockReader } from '../codecs/block-reader.js';
import { OpenMemoryStream } from '../codecs/byte-source.js';
import { TaskQueue } from '../engine/task-queue.js';
import { TimeSlicer } from '../engine/time-slicer.js';
import { checkSampleCount, maxSampleCount, type SampleData } from '../samples/format.js';
import { Decoding } from './decoding.js';

/** A 16-bit WAV file of the longest sound, with room for its tags. */
const maxBytes = 2 * maxSampleCount + (16 << 20);
/** Hardly any real file decodes to more samples a byte, so a header that claims more must prove it. */
const trustedSamplesPerByte = 64;
const pieceSamples = 1 << 15;

/** Each WebAssembly decoder has a heap of its own, of which a page gets about a hundred, so they take turns. */
const heavyTurns = /* @__PURE__ */ new TaskQueue();

async function decodeAll(
  decoding: Decoding,
  byteCount: number,
  options: TransferOptions,
): Promise<SampleData> {
  const { format, sampleCount } = decoding;
  const slicer = new TimeSlicer(sampleCount, options);
  let samples = new Int16Array(Math.min(sampleCount, byteCount * trustedSamplesPerByte));
  let done = 0;

  while (done < sampleCount) {
    if (done === samples.length) {
      const larger = new Int16Array(Math.min(sampleCount, 4 * done + pieceSamples));
      larger.set(samples);
      samples = larger;
    }
    const count = await decoding.read(samples.subarray(done, done + pieceSamples));
    if (count === 0) break;
    done += count;
    if (slicer.isDue()) await slicer.rest(done);
  }
  slicer.finish();
  done -= done % format.channelCount;
  return { ...format, samples: done === samples.length ? samples : samples.slice(0, done) };
}

async function load(
  origin: string,
  getBytes: () => Uint8Array | Promise<Uint8Array>,
  options: TransferOptions,
): Promise<SampleData> {
  const name = `sound file ${origin}`;
  let decoding: Decoding | undefined;
  try {
    const bytes = await getBytes();
    const opened = (decoding = await Decoding.open(new OpenMemoryStream(bytes), name));
    checkSampleCount(opened.sampleCount);
    const decode = (): Promise<SampleData> => decodeAll(opened, bytes.length, options);
    const isHeavy = opened.reader instanceof BlockReader && opened.reader.isHeavy;
    return await (isHeavy ? heavyTurns.run(decode) : decode());
  } catch (error) {
    throw withContext(`Failed to load ${name}`, error);
  } finally {
    decoding?.reader.close();
  }
}

/** Reads and decodes a whole file. Progress is counted in the bytes read. */
export function loadFile(file: FileSource, options: TransferOptions = {}): Promise<SampleData> {
  const read = (): Promise<Uint8Array> => readFileBytes(file, { ...options, maxBytes });
  return load(`"${describeFile(file)}"`, read, { signal: options.signal });
}

/** Reads and decodes a whole stream. Progress is counted in the bytes read. */
export function loadStream(stream: InputStream, options: TransferOptions = {}): Promise<SampleData> {
  return load('from stream', () => readStreamBytes(stream, { ...options, maxBytes }), {
    signal: options.signal,
  });
}

/** Decodes a whole file in memory. Progress is counted in samples. */
export function loadMemory(data: BytesLike, options: TransferOptions = {}): Promise<SampleData> {
  return load('from memory', () => toBytes(data), options);
}
