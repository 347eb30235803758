import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { compileCpp, findTool } from '@sfml-ts/testing';
import type { Picture } from './picture.fixture.js';

/** Other programs are named `convert` too, so the system's own comes first. */
const magickProgram = () =>
  existsSync('/usr/bin/convert') ? '/usr/bin/convert' : findTool('magick', 'convert');

function magick(args: string[], input?: Uint8Array): Buffer {
  const env = { ...process.env, MAGICK_THREAD_LIMIT: '1' };
  return execFileSync(magickProgram(), args, { input, env, maxBuffer: 1 << 28 });
}

/** Runs ImageMagick's `steps` on a picture. Settings made inside parentheses end with them. */
export function runMagickOn({ width, height, pixels }: Picture, steps: string[]): void {
  magick(
    ['-respect-parentheses', '-size', `${width}x${height}`, '-depth', '8', 'rgba:-', ...steps, 'null:'],
    pixels,
  );
}

/** The first picture of a file, as ImageMagick reads it. */
export function readWithMagick(file: string, options: string[] = []): Picture {
  const steps = ['-colorspace', 'sRGB', '-alpha', 'set', '-depth', '8', '-print', '%w %h\n'];
  const output = magick([`${file}[0]`, ...options, ...steps, 'rgba:-']);
  const lineEnd = output.indexOf('\n');
  const [width, height] = output.toString('latin1', 0, lineEnd).split(' ').map(Number);
  return { width, height, pixels: output.subarray(lineEnd + 1) };
}

/** Each file as C++ SFML reads it, or undefined if it cannot. Leaves a file beside each. */
export async function readWithSfml(files: string[]): Promise<(Picture | undefined)[]> {
  execFileSync(await compileCpp(new URL('oracle.cpp', import.meta.url)), files);
  return files.map((file) => {
    if (!existsSync(`${file}.sfml`)) return undefined;
    const output = readFileSync(`${file}.sfml`);
    return { width: output.readUInt32LE(0), height: output.readUInt32LE(4), pixels: output.subarray(8) };
  });
}
