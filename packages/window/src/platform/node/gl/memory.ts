import { loadKoffi } from '../ffi.js';

const addresses = new WeakMap<ArrayBufferView, number>();

/** The size of one element of a typed array, or 1 for a DataView. */
export function elementSize(view: ArrayBufferView): number {
  return (view as Uint8Array).BYTES_PER_ELEMENT ?? 1;
}

/** A pointer argument for a place inside a view, without making a subarray. The caller checks the bounds. */
export function pointerInto(view: ArrayBufferView, byteOffset: number): ArrayBufferView | number {
  if (byteOffset === 0 && !(view instanceof DataView)) return view;
  let address = addresses.get(view);
  if (address === undefined) {
    address = Number(loadKoffi().address(new Uint8Array(view.buffer, view.byteOffset, view.byteLength)));
    addresses.set(view, address);
  }
  return address + byteOffset;
}
