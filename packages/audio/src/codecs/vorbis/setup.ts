import { SfmlError } from '@sfml-ts/system';
import { Codebook, demand, pick } from './codebook.js';
import { Floor } from './floor.js';
import { Residue } from './residue.js';
import { bitLength, type VorbisBits } from './vorbis-bits.js';

/** Many times what any encoder's codebooks hold, and little enough to allocate on a header's word. */
const maxCodebookValues = 1 << 22;

/** How the channels of a packet are coded. */
export interface Mapping {
  /** Pairs of channels that are stored as a magnitude and an angle. */
  readonly couplings: readonly { readonly magnitude: number; readonly angle: number }[];
  /** By channel. */
  readonly floors: readonly Floor[];
  readonly submaps: readonly { readonly residue: Residue; readonly channels: readonly number[] }[];
}

/** A kind of audio packet. */
export interface Mode {
  readonly isLong: boolean;
  readonly mapping: Mapping;
}

function readMapping(bits: VorbisBits, channelCount: number, floors: Floor[], residues: Residue[]): Mapping {
  demand(bits.read(16) === 0);
  const submapCount = bits.readFlag() ? bits.read(4) + 1 : 1;
  const couplings = Array.from({ length: bits.readFlag() ? bits.read(8) + 1 : 0 }, () => {
    const magnitude = bits.read(bitLength(channelCount - 1));
    const angle = bits.read(bitLength(channelCount - 1));
    demand(magnitude !== angle && magnitude < channelCount && angle < channelCount);
    return { magnitude, angle };
  });
  demand(bits.read(2) === 0);

  const submapOf = Array.from({ length: channelCount }, () => (submapCount > 1 ? bits.read(4) : 0));
  const submaps = Array.from({ length: submapCount }, (_, submap) => {
    bits.read(8);
    const floor = pick(floors, bits.read(8));
    const residue = pick(residues, bits.read(8));
    return {
      floor,
      residue,
      channels: submapOf.flatMap((owner, channel) => (owner === submap ? [channel] : [])),
    };
  });
  return { couplings, submaps, floors: submapOf.map((submap) => pick(submaps, submap).floor) };
}

/** Reads the third header, after its signature, and gives the modes, through which all of it is reached. */
export function readSetup(bits: VorbisBits, channelCount: number): Mode[] {
  const list = <T>(countBits: number, read: () => T): T[] =>
    Array.from({ length: bits.read(countBits) + 1 }, read);

  let valueCount = 0;
  const reserve = (count: number): void => demand((valueCount += count) <= maxCodebookValues);
  const books = list(8, () => new Codebook(bits, reserve));
  list(6, () => demand(bits.read(16) === 0));
  const floors = list(6, () => {
    const type = bits.read(16);
    if (type === 0 && !bits.isOverrun()) {
      throw new SfmlError(
        'UNSUPPORTED_FORMAT',
        'it uses floor type 0, of Vorbis encoders before 1.0; encode it again',
      );
    }
    demand(type === 1);
    return new Floor(bits, books);
  });
  const residues = list(6, () => new Residue(bits.read(16), bits, books));
  const mappings = list(6, () => readMapping(bits, channelCount, floors, residues));
  const modes = list(6, () => {
    const isLong = bits.readFlag();
    demand(bits.read(32) === 0);
    return { isLong, mapping: pick(mappings, bits.read(8)) };
  });
  demand(bits.readFlag());
  return modes;
}
