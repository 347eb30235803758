import { ByteReader, hasText } from '../byte-reader.js';
import { corrupt, createRaster, truncated, type Raster } from '../raster.js';
import { inverseDct } from './inverse-dct.js';
import { Marker, segmentsOf, type Frame, type FrameComponent, type Segment } from './jpeg-segments.js';
import { ScanDecoder, type Band } from './scan-decoder.js';
import { ScanReader, type HuffmanTable } from './scan-reader.js';

/** Adobe's code for inks that are stored as brightness and two colour differences. */
const YCCK = 2;
/** Added to the number of a Huffman table for the coefficients after the first. */
const AC_TABLE = 16;
/** Encoders write a dozen or two. Each costs a walk over the whole picture. */
const MAX_SCANS = 256;

/** One component, at its own resolution. */
interface Plane extends FrameComponent {
  readonly width: number;
  readonly height: number;
  /** Samples for each pixel of the picture, across and down. */
  readonly scaleX: number;
  readonly scaleY: number;
  readonly blocksAcross: number;
  readonly coefficients: Int16Array;
  /** The table that was in force at its first scan. */
  quantization?: readonly number[];
}

/** Gathers the coefficients of all scans. */
class CoefficientReader {
  readonly planes: Plane[];
  private readonly huffmanTables: HuffmanTable[] = [];
  private readonly quantizationTables: number[][] = [];
  private readonly unitsAcross: number;
  private readonly unitsDown: number;
  private restartInterval = 0;
  private scanCount = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly frame: Frame,
  ) {
    const mostAcross = Math.max(...frame.components.map(({ across }) => across));
    const mostDown = Math.max(...frame.components.map(({ down }) => down));
    this.unitsAcross = Math.ceil(frame.width / mostAcross / 8);
    this.unitsDown = Math.ceil(frame.height / mostDown / 8);
    this.planes = frame.components.map((component) => {
      const [scaleX, scaleY] = [component.across / mostAcross, component.down / mostDown];
      const [width, height] = [Math.ceil(frame.width * scaleX), Math.ceil(frame.height * scaleY)];
      const blocksAcross = this.unitsAcross * component.across;
      const coefficients = new Int16Array(blocksAcross * this.unitsDown * component.down * 64);
      return { ...component, width, height, scaleX, scaleY, blocksAcross, coefficients };
    });
  }

  read({ marker, data, end }: Segment): void {
    const reader = new ByteReader(data, 'big-endian');
    if (marker === Marker.RestartInterval) this.restartInterval = reader.uint16();
    if (marker === Marker.Scan) this.readScan(reader, end);
    while (marker === Marker.HuffmanTables && reader.remaining > 0) {
      const [id, counts] = [reader.uint8(), reader.bytes(16)];
      const values = reader.bytes([...counts].reduce((sum, count) => sum + count));
      this.huffmanTables[id] = { counts, values };
    }
    while (marker === Marker.QuantizationTables && reader.remaining > 0) {
      const id = reader.uint8();
      const readStep = (): number => (id >> 4 ? reader.uint16() : reader.uint8());
      this.quantizationTables[id & 15] = Array.from({ length: 64 }, readStep);
    }
  }

  private readBand(header: ByteReader): Band {
    const [first, last, bits] = header.bytes(3);
    if (!this.frame.isProgressive) return { first: 0, last: 63, shift: 0, refines: false };
    if (first > last || last > 63) throw corrupt('the header of a scan is damaged');
    return { first, last, shift: bits & 15, refines: bits > 15 };
  }

  private readScan(header: ByteReader, start: number): void {
    if (++this.scanCount > MAX_SCANS) throw corrupt(`there are more than ${MAX_SCANS} scans`);
    const channels = Array.from({ length: header.uint8() }, () => {
      const [id, tables] = header.bytes(2);
      const plane = this.planes.find((candidate) => candidate.id === id);
      if (!plane) throw corrupt('a scan names an unknown component');
      plane.quantization ??= this.quantizationTables[plane.quantizationTable];
      const [dcTable, acTable] = [tables >> 4, AC_TABLE + (tables & 15)].map((i) => this.huffmanTables[i]);
      return { ...plane, dcTable, acTable, previousDc: 0 };
    });
    const decoder = new ScanDecoder(new ScanReader(this.bytes, start), this.readBand(header));

    // A component that has a scan to itself is sent block by block, without the units' padding.
    const isAlone = channels.length === 1;
    const columns = isAlone ? Math.ceil(channels[0].width / 8) : this.unitsAcross;
    const rows = isAlone ? Math.ceil(channels[0].height / 8) : this.unitsDown;
    for (let unit = 0; unit < columns * rows; unit++) {
      if (unit > 0 && unit % this.restartInterval === 0) decoder.restart(channels);
      for (const channel of channels) {
        const across = isAlone ? 1 : channel.across;
        const down = isAlone ? 1 : channel.down;
        const corner = Math.floor(unit / columns) * down * channel.blocksAcross + (unit % columns) * across;
        for (let y = 0; y < down; y++) {
          for (let x = 0; x < across; x++)
            decoder.decodeBlock(channel, corner + y * channel.blocksAcross + x);
        }
      }
    }
  }
}

/** Writes a plane to one of the raster's four channels, interpolating if it has fewer samples. */
function spread(plane: Plane, channel: number, { width, height, pixels }: Raster): void {
  if (!plane.quantization) throw truncated();
  const samples = inverseDct(plane.coefficients, plane.quantization, plane.blocksAcross);
  const stride = plane.blocksAcross * 8;
  for (let y = 0, to = channel; y < height; y++) {
    const v = Math.max(0, (y + 0.5) * plane.scaleY - 0.5);
    const top = Math.floor(v) * stride;
    const bottom = Math.min(Math.ceil(v), plane.height - 1) * stride;
    for (let x = 0; x < width; x++, to += 4) {
      const u = Math.max(0, (x + 0.5) * plane.scaleX - 0.5);
      const left = Math.floor(u);
      const right = Math.min(Math.ceil(u), plane.width - 1);
      const upper = samples[top + left] + (samples[top + right] - samples[top + left]) * (u - left);
      const lower = samples[bottom + left] + (samples[bottom + right] - samples[bottom + left]) * (u - left);
      pixels[to] = upper + (lower - upper) * (v - Math.floor(v)) + 0.5;
    }
  }
}

/** Turns inks into light, in place. They are stored inverted, so that 255 is bare paper. */
function inksToRgb({ pixels }: Raster, isYcck: boolean): void {
  const values = new Uint8ClampedArray(pixels.buffer);
  for (let i = 0; i < values.length; i += 4) {
    if (isYcck) {
      const luma = values[i];
      const blueness = values[i + 1] - 128;
      const redness = values[i + 2] - 128;
      values[i] = 255 - (luma + 1.402 * redness);
      values[i + 1] = 255 - (luma - 0.344136 * blueness - 0.714136 * redness);
      values[i + 2] = 255 - (luma + 1.772 * blueness);
    }
    for (let at = i; at < i + 3; at++) values[at] *= values[i + 3] / 255;
    values[i + 3] = 255;
  }
}

/** Decodes a JPEG file of four components, which the wasm decoder refuses. */
export function decodeCmyk(bytes: Uint8Array, frame: Frame): Raster {
  const reader = new CoefficientReader(bytes, frame);
  let isYcck = false;
  for (const segment of segmentsOf(bytes)) {
    if (segment.marker === Marker.Adobe && hasText(segment.data, 'Adobe')) isYcck = segment.data[11] === YCCK;
    reader.read(segment);
  }
  const raster = createRaster(frame.width, frame.height);
  reader.planes.forEach((plane, channel) => spread(plane, channel, raster));
  inksToRgb(raster, isYcck);
  return raster;
}
