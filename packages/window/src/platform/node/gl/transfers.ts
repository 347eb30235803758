import { glConstants as GL } from '../../../gl/gl-constants.js';
import type { NativeFunction } from '../ffi.js';
import { elementSize, pointerInto } from './memory.js';
import type { NativeGl } from './native-gl.js';

const channelCounts = new Map([
  [GL.RED, 1],
  [GL.RED_INTEGER, 1],
  [GL.DEPTH_COMPONENT, 1],
  [GL.DEPTH_STENCIL, 1],
  [GL.RG, 2],
  [GL.RG_INTEGER, 2],
  [GL.RGB, 3],
  [GL.RGB_INTEGER, 3],
  [GL.RGBA, 4],
  [GL.RGBA_INTEGER, 4],
]);
const channelSizes = new Map([
  [GL.BYTE, 1],
  [GL.UNSIGNED_BYTE, 1],
  [GL.SHORT, 2],
  [GL.UNSIGNED_SHORT, 2],
  [GL.HALF_FLOAT, 2],
  [GL.INT, 4],
  [GL.UNSIGNED_INT, 4],
  [GL.FLOAT, 4],
]);
const packedSizes = new Map([
  [GL.UNSIGNED_SHORT_4_4_4_4, 2],
  [GL.UNSIGNED_SHORT_5_5_5_1, 2],
  [GL.UNSIGNED_SHORT_5_6_5, 2],
  [GL.UNSIGNED_INT_2_10_10_10_REV, 4],
  [GL.UNSIGNED_INT_10F_11F_11F_REV, 4],
  [GL.UNSIGNED_INT_5_9_9_9_REV, 4],
  [GL.UNSIGNED_INT_24_8, 4],
  [GL.FLOAT_32_UNSIGNED_INT_24_8_REV, 8],
]);

/** How `pixelStorei` lays rows out in memory. */
class RowLayout {
  alignment = 4;
  rowLength = 0;
  skipRows = 0;
  skipPixels = 0;

  /** How many bytes a transfer spans; NaN for a format or type that WebGL does not have. */
  span(width: number, height: number, format: number, type: number): number {
    if (width <= 0 || height <= 0) return 0;
    const pixel =
      packedSizes.get(type) ?? (channelCounts.get(format) ?? NaN) * (channelSizes.get(type) ?? NaN);
    const stride = Math.ceil(((this.rowLength || width) * pixel) / this.alignment) * this.alignment;
    return (this.skipRows + height - 1) * stride + (this.skipPixels + width) * pixel;
  }
}

/** Buffer calls that take memory. As in WebGL, a range outside the array is a GL error, never a crash. */
export function bufferCalls(native: NativeGl): Record<string, NativeFunction> {
  const bufferData = native.bind('bufferData', 'v:uopu');

  /** The range's size in bytes, or -1. A length of 0 means the rest. */
  const measure = (view: ArrayBufferView, offset: number, length: number): number => {
    const rest = view.byteLength - offset * elementSize(view);
    const size = length ? length * elementSize(view) : rest;
    if (offset >= 0 && size >= 0 && size <= rest) return size;
    native.pendingError ||= GL.INVALID_VALUE;
    return -1;
  };
  const rangeCall = (name: string): NativeFunction => {
    const call = native.bind(name, 'v:uoop');
    return (target: number, byteOffset: number, view: ArrayBufferView, offset = 0, length = 0) => {
      const size = measure(view, offset, length);
      if (size > 0) call(target, byteOffset, size, pointerInto(view, offset * elementSize(view)));
    };
  };
  return {
    bufferData(target: number, data: number | ArrayBufferView, usage: number, offset = 0, length = 0): void {
      if (typeof data === 'number') return bufferData(target, data, null, usage);
      const size = measure(data, offset, length);
      if (size >= 0) bufferData(target, size, pointerInto(data, offset * elementSize(data)), usage);
    },
    bufferSubData: rangeCall('bufferSubData'),
    getBufferSubData: rangeCall('getBufferSubData'),
  };
}

/** Pixel calls that take memory. As in WebGL, an array that is too short is a GL error, never a crash. */
export function pixelCalls(native: NativeGl): Record<string, NativeFunction> {
  const pixelStore = native.bind('pixelStorei', 'v:ui');
  const texImage = native.bind('texImage2D', 'v:uiiiiiuup');
  const texSubImage = native.bind('texSubImage2D', 'v:uiiiiiuup');
  const readPixels = native.bind('readPixels', 'v:iiiiuup');
  const pack = new RowLayout();
  const unpack = new RowLayout();
  const fields = new Map<number, [RowLayout, Exclude<keyof RowLayout, 'span'>]>([
    [GL.PACK_ALIGNMENT, [pack, 'alignment']],
    [GL.PACK_ROW_LENGTH, [pack, 'rowLength']],
    [GL.PACK_SKIP_ROWS, [pack, 'skipRows']],
    [GL.PACK_SKIP_PIXELS, [pack, 'skipPixels']],
    [GL.UNPACK_ALIGNMENT, [unpack, 'alignment']],
    [GL.UNPACK_ROW_LENGTH, [unpack, 'rowLength']],
    [GL.UNPACK_SKIP_ROWS, [unpack, 'skipRows']],
    [GL.UNPACK_SKIP_PIXELS, [unpack, 'skipPixels']],
  ]);

  const locate = (
    view: ArrayBufferView,
    offset: number,
    span: number,
  ): ArrayBufferView | number | undefined => {
    const start = offset * elementSize(view);
    if (start >= 0 && start + span <= view.byteLength) return pointerInto(view, start);
    native.pendingError ||= Number.isNaN(span) ? GL.INVALID_ENUM : GL.INVALID_OPERATION;
    return undefined;
  };
  return {
    pixelStorei(name: number, value: number): void {
      const field = fields.get(name);
      if (!field) native.pendingError ||= GL.INVALID_ENUM;
      else if (
        field[1] === 'alignment' ? value !== 1 && value !== 2 && value !== 4 && value !== 8 : !(value >= 0)
      )
        native.pendingError ||= GL.INVALID_VALUE;
      else pixelStore(name, (field[0][field[1]] = value));
    },
    texImage2D(target, level, internalFormat, width, height, border, format, type, view, offset = 0): void {
      const pixels = view ? locate(view, offset, unpack.span(width, height, format, type)) : null;
      if (pixels !== undefined)
        texImage(target, level, internalFormat, width, height, border, format, type, pixels);
    },
    texSubImage2D(target, level, x, y, width, height, format, type, view, offset = 0): void {
      const pixels = locate(view, offset, unpack.span(width, height, format, type));
      if (pixels) texSubImage(target, level, x, y, width, height, format, type, pixels);
    },
    readPixels(x, y, width, height, format, type, view, offset = 0): void {
      const pixels = locate(view, offset, pack.span(width, height, format, type));
      if (pixels) readPixels(x, y, width, height, format, type, pixels);
    },
  };
}
