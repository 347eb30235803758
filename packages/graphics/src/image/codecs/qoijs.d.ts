declare module 'qoijs' {
  interface Description {
    width: number;
    height: number;
    channels: number;
    colorspace: number;
  }

  const qoi: {
    decode(
      file: ArrayBufferLike,
      offset: number,
      length: number,
      channels: number,
    ): Description & { data: Uint8Array<ArrayBuffer> };
    encode(pixels: Uint8Array, description: Description): ArrayBuffer;
  };
  export default qoi;
}
