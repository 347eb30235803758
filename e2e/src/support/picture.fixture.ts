import { execFileSync } from 'node:child_process';
import { findTool } from '@sfml-ts/testing';

/** A PNG's size and number of colours, by ImageMagick. A blank picture has one colour. */
export function describePicture(png: Uint8Array) {
  const text = execFileSync(findTool('identify'), ['-format', '%w %h %k', 'png:-'], {
    input: png,
    encoding: 'utf8',
  });
  const [width, height, colours] = text.split(' ').map(Number);
  return { width, height, colours };
}
