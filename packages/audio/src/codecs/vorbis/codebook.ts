import { corrupt } from '../byte-source.js';
import { bitLength, type VorbisBits } from './vorbis-bits.js';

/** Codes up to this long are found by one look-up; longer ones go on from there through a tree. */
const tableBits = 10;

/** Refuses a setup header that breaks a rule. */
export function demand(condition: boolean): asserts condition {
  if (!condition) throw corrupt('its Vorbis setup header is invalid');
}

/** Picks one of the setup's parts by a number in the header. */
export function pick<T>(parts: readonly T[], index: number): T {
  demand(index < parts.length);
  return parts[index];
}

function readLengths(bits: VorbisBits, entryCount: number): Uint8Array {
  const lengths = new Uint8Array(entryCount);
  if (bits.readFlag()) {
    for (let entry = 0, length = bits.read(5) + 1; entry < entryCount; length++) {
      const end = entry + bits.read(bitLength(entryCount - entry));
      demand(end <= entryCount && length <= 32);
      lengths.fill(length, entry, (entry = end));
    }
  } else {
    const isSparse = bits.readFlag();
    for (let entry = 0; entry < entryCount; entry++) {
      if (!isSparse || bits.readFlag()) lengths[entry] = bits.read(5) + 1;
    }
  }
  demand(!bits.isOverrun());
  return lengths;
}

function readFloat(bits: VorbisBits): number {
  const mantissa = bits.read(21);
  const size = mantissa * 2 ** (bits.read(10) - 788);
  return bits.readFlag() ? -size : size;
}

function readVectors(bits: VorbisBits, entryCount: number, dimensions: number): Float32Array {
  const kind = bits.read(4);
  if (kind === 0) return new Float32Array(0);
  demand(kind <= 2 && dimensions > 0);
  const minimum = readFloat(bits);
  const delta = readFloat(bits);
  const width = bits.read(4) + 1;
  const isCumulative = bits.readFlag();

  // In a lattice, the digits of an entry's number choose its values.
  const isLattice = kind === 1;
  let base = Math.floor(entryCount ** (1 / dimensions));
  while ((base + 1) ** dimensions <= entryCount) base++;
  const values = Array.from({ length: isLattice ? base : entryCount * dimensions }, () => bits.read(width));
  demand(!bits.isOverrun());

  const vectors = new Float32Array(entryCount * dimensions);
  for (let entry = 0, at = 0; entry < entryCount; entry++) {
    for (let axis = 0, digits = entry, sum = 0; axis < dimensions; axis++, at++) {
      vectors[at] = values[isLattice ? digits % base : at] * delta + minimum + sum;
      if (isCumulative) sum = vectors[at];
      digits = Math.floor(digits / base);
    }
  }
  return vectors;
}

/** A Huffman code, whose entries may stand for vectors. */
export class Codebook {
  readonly dimensions: number;
  readonly entryCount: number;
  /** `dimensions` values for each entry, or none. */
  readonly vectors: Float32Array;

  /** By the next bits: `entry << 5 | length`, or `-node` for a longer code, or 0 for no code. */
  private readonly table = new Int32Array(1 << tableBits);
  /** Two slots for each node: `entry << 5 | 1`, or `-node`, or 0. Node 0 is not used. */
  private readonly tree: Int32Array;

  /** `reserve` is told how many values the book needs, and may refuse. */
  constructor(bits: VorbisBits, reserve: (count: number) => void) {
    demand(bits.read(24) === 0x564342);
    this.dimensions = bits.read(16);
    this.entryCount = bits.read(24);
    reserve(this.entryCount * (this.dimensions + 1));
    this.tree = Int32Array.from(this.assignCodes(readLengths(bits, this.entryCount)));
    this.vectors = readVectors(bits, this.entryCount, this.dimensions);
  }

  /** The next entry, or -1 at the end of the packet. */
  read(bits: VorbisBits): number {
    const { position } = bits;
    if (position >= bits.end) return this.fail(bits);
    const slot =
      this.table[(bits.view.getInt32(position >>> 3, true) >> (position & 7)) & ((1 << tableBits) - 1)];
    if (slot <= 0) return this.readLong(bits, slot);
    return (bits.position = position + (slot & 31)) > bits.end ? -1 : slot >> 5;
  }

  private readLong(bits: VorbisBits, first: number): number {
    let slot = first;
    bits.position += tableBits;
    while (slot < 0) slot = this.tree[-2 * slot + bits.read(1)];
    return slot === 0 || bits.isOverrun() ? this.fail(bits) : slot >> 5;
  }

  private fail(bits: VorbisBits): number {
    bits.position = bits.end + 1;
    return -1;
  }

  /** Each entry in turn takes the lowest code of its length that is still free. */
  private assignCodes(lengths: Uint8Array): number[] {
    const tree = [0, 0];
    const first = lengths.findIndex((length) => length > 0);
    if (first >= 0 && first === lengths.findLastIndex((length) => length > 0)) {
      // A lone entry is read whatever its bit is.
      this.table.fill((first << 5) | Math.min(lengths[first], tableBits));
      return tree;
    }

    // Codes are taken from the left, so at most one branch is free at each depth. They are kept as read: reversed.
    const free = new Array<number | undefined>(33).fill(undefined);
    free[0] = 0;
    lengths.forEach((length, entry) => {
      if (length === 0) return;
      let depth = length;
      while (depth >= 0 && free[depth] === undefined) depth--;
      const code = free[depth];
      demand(code !== undefined);
      free[depth] = undefined;
      for (; depth < length; depth++) free[depth + 1] = code | (1 << depth);
      this.insert(tree, code, length, entry);
    });
    return tree;
  }

  private insert(tree: number[], code: number, length: number, entry: number): void {
    const { table } = this;
    if (length <= tableBits) {
      for (let index = code; index < table.length; index += 1 << length) table[index] = (entry << 5) | length;
      return;
    }
    const addNode = (): number => 1 - tree.push(0, 0) / 2;
    let slot = (table[code & (table.length - 1)] ||= addNode());
    for (let depth = tableBits; depth < length - 1; depth++) {
      slot = tree[-2 * slot + ((code >>> depth) & 1)] ||= addNode();
    }
    tree[-2 * slot + ((code >>> (length - 1)) & 1)] = (entry << 5) | 1;
  }
}
