import { SfmlError } from '@sfml-ts/system';
import { CursorType } from '../../input/cursor-type.js';
import type { Picture } from '../../window/picture.js';
import type { CursorImpl, Cursors } from '../platform.js';
import type { Pointer } from './ffi.js';
import { isHeadless, sdl, sdlError } from './sdl.js';

// SDL_SystemCursor, in order, with the types that each serves.
const systemCursors = [
  [CursorType.Arrow],
  [CursorType.Text],
  [CursorType.Wait],
  [CursorType.Cross],
  [CursorType.ArrowWait],
  [CursorType.SizeTopLeftBottomRight, CursorType.SizeTopLeft, CursorType.SizeBottomRight],
  [CursorType.SizeBottomLeftTopRight, CursorType.SizeBottomLeft, CursorType.SizeTopRight],
  [CursorType.SizeHorizontal, CursorType.SizeLeft, CursorType.SizeRight],
  [CursorType.SizeVertical, CursorType.SizeTop, CursorType.SizeBottom],
  [CursorType.SizeAll],
  [CursorType.NotAllowed],
  [CursorType.Hand],
];
const SDL_PIXELFORMAT_ABGR8888 = 0x16762004;

// A cursor is freed when neither its Cursor nor any window refers to it.
const forgotten = new FinalizationRegistry<Pointer>((handle) => sdl.FreeCursor(handle));

/** Lends a picture to SDL as a surface. */
export function withSurface<Result>(
  { width, height, pixels }: Picture,
  use: (surface: Pointer) => Result,
): Result {
  const surface = sdl.CreateRGBSurfaceWithFormatFrom(
    pixels,
    width,
    height,
    32,
    width * 4,
    SDL_PIXELFORMAT_ABGR8888,
  );
  if (!surface) throw sdlError('Failed to take the pixels');
  try {
    return use(surface);
  } finally {
    sdl.FreeSurface(surface);
  }
}

function makeCursor(create: () => Pointer | null): CursorImpl {
  if (isHeadless()) return { handle: null };
  const handle = create();
  if (!handle) throw sdlError('Failed to create the cursor');
  const cursor = { handle };
  forgotten.register(cursor, handle);
  return cursor;
}

export const cursors: Cursors = {
  fromSystem(type) {
    const id = systemCursors.findIndex((types) => types.includes(type));
    if (id < 0)
      throw new SfmlError('UNAVAILABLE', `SDL2 has no ${CursorType[type]} cursor. Make one from pixels.`);
    return makeCursor(() => sdl.CreateSystemCursor(id));
  },

  fromPixels: (picture, { x, y }) =>
    makeCursor(() => withSurface(picture, (surface) => sdl.CreateColorCursor(surface, x, y))),
};
