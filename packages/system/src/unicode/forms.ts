/** Encoded text. */
export type CodeUnits = Uint8Array | Uint16Array | Uint32Array;

/** One of Unicode's encoding forms. */
export interface Form<Units extends CodeUnits> {
  allocate(length: number): Units;
  /** Reads one character and moves the cursor past it. Gives `undefined` for a malformed one. */
  read(input: ArrayLike<number>, cursor: { position: number }): number | undefined;
  lengthOf(codePoint: number): number;
  write(codePoint: number, output: Units, position: number): void;
}

/** Whether a number is a code point that can be encoded: in range, and no surrogate. */
export function isScalar(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= 0x10ffff && (value < 0xd800 || value > 0xdfff);
}

export const utf8Form: Form<Uint8Array> = {
  allocate: (length) => new Uint8Array(length),

  read(input, cursor) {
    const lead = input[cursor.position++];
    if (lead < 0x80) return lead;
    if (lead < 0xc2 || lead > 0xf4) return undefined;
    const trailing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    // The second byte's range is what shuts out overlong forms, surrogates and values past U+10FFFF.
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    let codePoint = lead & (0x3f >> trailing);
    for (let index = 0; index < trailing; index++, cursor.position++) {
      const byte = input[cursor.position];
      if (!(byte >= lowest && byte <= highest)) return undefined;
      codePoint = (codePoint << 6) | (byte & 0x3f);
      lowest = 0x80;
      highest = 0xbf;
    }
    return codePoint;
  },

  lengthOf: (codePoint) => (codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4),

  write(codePoint, output, position) {
    const length = this.lengthOf(codePoint);
    let rest = codePoint;
    for (let index = length - 1; index > 0; index--, rest >>= 6)
      output[position + index] = 0x80 | (rest & 0x3f);
    output[position] = length === 1 ? rest : (0xff00 >> length) | rest;
  },
};

export const utf16Form: Form<Uint16Array> = {
  allocate: (length) => new Uint16Array(length),

  read(input, cursor) {
    const high = input[cursor.position++];
    if (high < 0xd800 || high > 0xdfff) return high;
    const low = input[cursor.position];
    if (high > 0xdbff || !(low >= 0xdc00 && low <= 0xdfff)) return undefined;
    cursor.position++;
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
  },

  lengthOf: (codePoint) => (codePoint < 0x10000 ? 1 : 2),

  write(codePoint, output, position) {
    if (codePoint < 0x10000) {
      output[position] = codePoint;
    } else {
      output[position] = 0xd800 + ((codePoint - 0x10000) >> 10);
      output[position + 1] = 0xdc00 + (codePoint & 0x3ff);
    }
  },
};

export const utf32Form: Form<Uint32Array> = {
  allocate: (length) => new Uint32Array(length),

  read(input, cursor) {
    const value = input[cursor.position++];
    return isScalar(value) ? value : undefined;
  },

  lengthOf: () => 1,

  write(codePoint, output, position) {
    output[position] = codePoint;
  },
};
