// Decodes a file in memory, after one decoding that is not timed. Arguments: file, repeats.
import { readFile } from 'node:fs/promises';
import { SoundBuffer } from '@sfml-ts/audio';
import { measure } from './measure.js';

const bytes = await readFile(process.argv[2]);
const repeats = Number(process.argv[3]);

let buffer = await SoundBuffer.fromMemory(bytes);
await measure(repeats, async () => {
  for (let repeat = 0; repeat < repeats; repeat++) buffer = await SoundBuffer.fromMemory(bytes);
  return buffer.getSamples();
});
