import { SfmlError } from '@sfml-ts/system';
import type { Cursors } from '../platform.js';
import { toDataUrl } from './picture-url.js';

// In the order of Cursor.Type.
const cssNames = [
  'default',
  'progress',
  'wait',
  'text',
  'pointer',
  'ew-resize',
  'ns-resize',
  'nwse-resize',
  'nesw-resize',
  'w-resize',
  'e-resize',
  'n-resize',
  's-resize',
  'nw-resize',
  'se-resize',
  'sw-resize',
  'ne-resize',
  'move',
  'crosshair',
  'help',
  'not-allowed',
];
/** Browsers ignore larger cursors. */
const limit = 128;

export const cursors: Cursors = {
  fromSystem: (type) => cssNames[type],

  fromPixels(picture, { x, y }) {
    const { width, height } = picture;
    if (width > limit || height > limit) {
      throw new SfmlError(
        'TOO_LARGE',
        `The cursor of ${width}x${height} is over the ${limit}x${limit} that browsers show.`,
      );
    }
    return `url(${toDataUrl(picture)}) ${x} ${y}, default`;
  },
};
