// Decodes a file in memory many times and keeps the images, after one decoding that is not timed.
// Arguments: file, repeats, file for the pixels.
import { readFile, writeFile } from 'node:fs/promises';
import { Image } from '@sfml-ts/graphics';

const bytes = await readFile(process.argv[2]);
const repeats = Number(process.argv[3]);

const images = [await Image.fromMemory(bytes)];
const start = process.cpuUsage();
for (let repeat = 0; repeat < repeats; repeat++) images.push(await Image.fromMemory(bytes));
const { user, system } = process.cpuUsage(start);

await writeFile(process.argv[4], images[repeats].getPixelsPtr());
console.log((user + system) / 1000 / repeats);
