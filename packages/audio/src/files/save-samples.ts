import { SfmlError, type FileSource, type TransferOptions } from '@sfml-ts/system';
import { TimeSlicer } from '../engine/time-slicer.js';
import type { SampleData, SampleFormat } from '../samples/format.js';
import { findWriter } from './formats.js';
import type { SoundFileWriter } from './sound-file-writer.js';

const pieceFrames = 8192;

/** Finds and opens the writer for a name. A rejection gives only the cause. */
export async function openWriter(file: FileSource, format: SampleFormat): Promise<SoundFileWriter> {
  const writer = await findWriter(file);
  if (await writer.open(file, format.sampleRate, format.channelCount, format.channelMap)) return writer;
  throw new SfmlError('IO', `its writer, ${writer.constructor.name}, could not open it`);
}

/** Encodes and writes a whole sound. Progress is counted in samples. A rejection gives only the cause. */
export async function saveSamples(
  file: FileSource,
  data: SampleData,
  options?: TransferOptions,
): Promise<void> {
  const { samples, channelCount } = data;
  if (channelCount === 0)
    throw new SfmlError('INVALID_STATE', 'nothing has been loaded into the sound buffer');
  const slicer = new TimeSlicer(samples.length, options);
  const writer = await openWriter(file, data);
  for (let done = 0; done < samples.length; done += pieceFrames * channelCount) {
    if (slicer.isDue()) await slicer.rest(done);
    writer.write(samples.subarray(done, done + pieceFrames * channelCount));
  }
  await writer.close();
  slicer.finish();
}
