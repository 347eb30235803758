import { SfmlError, type FileSource, type InputStream } from '@sfml-ts/system';
import { fileExtension } from '@sfml-ts/system/internal';
import { ByteSource, cutOff, skipId3Tags, textAt } from '../codecs/byte-source.js';
import type { SoundFileReader } from './sound-file-reader.js';
import type { SoundFileWriter } from './sound-file-writer.js';

/** Users' formats, which are asked before the built-in ones, the latest first. */
export const userReaders = new Set<SoundFileReader.Class>();
export const userWriters = new Set<SoundFileWriter.Class>();

/** Moves a stream to its start. */
export async function rewind(stream: InputStream): Promise<void> {
  if ((await stream.seek(0)) !== 0) throw new SfmlError('IO', 'the stream cannot go back to its start');
}

/** Chooses a reader by a stream's content. Each built-in codec is loaded when it is first needed. */
export async function findReader(stream: InputStream): Promise<SoundFileReader> {
  for (const Reader of [...userReaders].reverse()) {
    await rewind(stream);
    if (await Reader.check(stream)) return new Reader();
  }

  const source = await ByteSource.open(stream);
  if (source.size === 0) throw new SfmlError('CORRUPT', 'it is empty');
  const start = await skipId3Tags(source);
  const head = await source.read(start, 12);
  const magic = textAt(head, 0, 4);
  if (['RIFF', 'RF64', 'BW64'].includes(magic) && 'WAVE'.startsWith(textAt(head, 8, 4))) {
    return new (await import('../codecs/wav/wav-reader.js')).WavReader();
  }
  if (magic === 'OggS') return new (await import('../codecs/ogg/ogg-reader.js')).OggReader();
  if (magic === 'fLaC') return new (await import('../codecs/flac/flac-reader.js')).FlacReader();

  // MP3 has no signature, so only its frames can tell. Other containers may hold such frames too.
  if (magic !== 'RIFF' && textAt(head, 4, 4) !== 'ftyp') {
    const { Mp3Reader } = await import('../codecs/mp3/mp3-reader.js');
    if (await Mp3Reader.recognizes(source, start)) return new Mp3Reader();
  }
  if (start >= source.size) throw cutOff();
  throw new SfmlError(
    'UNSUPPORTED_FORMAT',
    'it is not WAV, Ogg Vorbis, FLAC, MP3, Opus or a registered format',
  );
}

/** Chooses a writer by a file's name. */
export async function findWriter(file: FileSource): Promise<SoundFileWriter> {
  const Writer = [...userWriters].reverse().find((candidate) => candidate.check(String(file)));
  if (Writer) return new Writer();

  const extension = fileExtension(file);
  if (extension === 'wav') return new (await import('../codecs/wav/wav-writer.js')).WavWriter();
  if (extension === 'flac') return new (await import('../codecs/flac/flac-writer.js')).FlacWriter();
  if (extension === 'ogg' || extension === 'oga') {
    return new (await import('../codecs/vorbis/vorbis-writer.js')).VorbisWriter();
  }
  throw new SfmlError(
    'UNSUPPORTED_FORMAT',
    'the name must end in .wav, .ogg, .flac or a registered extension',
  );
}
