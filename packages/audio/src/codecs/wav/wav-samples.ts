import { toInt16 } from '../../samples/convert.js';

/** The format tags of WAV. */
export const wavTags = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe };

/** Fills `samples` from as many stored ones. */
export type Unpack = (stored: DataView, samples: Int16Array) => void;

/** G.711: a sign, a 3-bit segment and a 4-bit step, with every other bit inverted. */
function expandALaw(byte: number): number {
  const code = byte ^ 0x55;
  const segment = (code >> 4) & 7;
  const step = ((code & 15) << 4) + 8;
  const size = segment === 0 ? step : (step + 256) << (segment - 1);
  return code & 0x80 ? size : -size;
}

/** G.711: the same fields, all inverted, around a bias of 132. */
function expandMuLaw(byte: number): number {
  const code = ~byte;
  const size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
  return code & 0x80 ? -size : size;
}

function byTable(expand: (byte: number) => number): Unpack {
  const table = Int16Array.from({ length: 256 }, (_, byte) => expand(byte));
  return (stored, samples) => {
    for (let index = 0; index < samples.length; index++) samples[index] = table[stored.getUint8(index)];
  };
}

/** How to read samples of a format and width, or `undefined` if that is not supported. */
export function unpackerFor(tag: number, width: number): Unpack | undefined {
  if (width === 1 && tag === wavTags.pcm) return byTable((byte) => (byte - 128) << 8);
  if (width === 1 && tag === wavTags.aLaw) return byTable(expandALaw);
  if (width === 1 && tag === wavTags.muLaw) return byTable(expandMuLaw);
  if (tag === wavTags.pcm && width >= 2 && width <= 8) {
    // As in SFML, wider samples lose their low bits with no rounding.
    return (stored, samples) => {
      for (let index = 0; index < samples.length; index++)
        samples[index] = stored.getInt16((index + 1) * width - 2, true);
    };
  }
  if (tag !== wavTags.float || (width !== 4 && width !== 8)) return undefined;
  return (stored, samples) => {
    for (let index = 0; index < samples.length; index++) {
      samples[index] = toInt16(
        width === 4 ? stored.getFloat32(4 * index, true) : stored.getFloat64(8 * index, true),
      );
    }
  };
}
