import { ByteReader } from '../byte-reader.js';
import { corrupt, truncated } from '../raster.js';
import { ScanStatus, type Arena, type Kernels } from './jpeg-kernels.js';
import { Marker, type Frame, type FrameComponent, type Segment } from './jpeg-segments.js';

/** Tables 0 to 3 are for a block's first coefficient, and the rest for the others. */
const FIRST_AC_TABLE = 4;
/** Encoders write a dozen or two. Each costs a walk over the whole picture. */
const MAX_SCANS = 256;

/** One component, at its own resolution, with the addresses of its arrays. */
export interface Plane extends FrameComponent {
  readonly width: number;
  readonly height: number;
  readonly blocksAcross: number;
  readonly blocksDown: number;
  /** `blocksAcross × 8` to a row. */
  readonly samples: number;
  /** The coefficients of a progressive file; otherwise 0. */
  readonly blocks: number;
  readonly steps: number;
  hasBegun: boolean;
  /** How many of a block's 64 coefficients have come with their last bit. */
  finished: number;
}

/** Follows a file's segments, and decodes its scans into planes of samples. */
export class PlaneReader {
  readonly planes: readonly Plane[];
  readonly mostAcross: number;
  readonly mostDown: number;
  private readonly huffmanTables = new Set<number>();
  private readonly quantizationTables: number[][] = [];
  private readonly fileStart: number;
  private readonly fileEnd: number;
  private restartInterval = 0;
  private scanCount = 0;
  private hasEnded = false;

  constructor(
    private readonly kernels: Kernels,
    arena: Arena,
    bytes: Uint8Array,
    private readonly frame: Frame,
  ) {
    this.fileStart = arena.allocate(bytes.length);
    this.fileEnd = this.fileStart + bytes.length;
    arena.view(this.fileStart, bytes.length).set(bytes);
    this.mostAcross = Math.max(...frame.components.map(({ across }) => across));
    this.mostDown = Math.max(...frame.components.map(({ down }) => down));
    this.planes = frame.components.map((component) => this.createPlane(arena, component));
  }

  read({ marker, data, end }: Segment): void {
    const reader = new ByteReader(data, 'big-endian');
    if (marker === Marker.EndOfImage) this.hasEnded = true;
    if (marker === Marker.RestartInterval) this.restartInterval = reader.uint16();
    if (marker === Marker.Scan) this.readScan(reader, this.fileStart + end);
    while (marker === Marker.HuffmanTables && reader.remaining > 0)
      this.readHuffmanTable(reader, this.fileStart + end);
    while (marker === Marker.QuantizationTables && reader.remaining > 0) {
      const id = reader.uint8();
      const readStep = (): number => (id >> 4 ? reader.uint16() : reader.uint8());
      this.quantizationTables[id & 15] = Array.from({ length: 64 }, readStep);
    }
  }

  /** Completes the samples, after the last segment. */
  finish(): void {
    for (const { hasBegun, finished, blocks, blocksAcross, blocksDown, steps, samples } of this.planes) {
      // A file may leave out fine detail, or its last marker; one that lacks both was cut between two scans.
      if (!hasBegun || (finished < 64 && !this.hasEnded)) throw truncated();
      for (let y = 0; blocks && y < blocksDown; y++) {
        const first = y * blocksAcross * 64;
        this.kernels.transformRow(blocks + first * 2, blocksAcross, steps, samples + first);
      }
    }
  }

  private createPlane(arena: Arena, component: FrameComponent): Plane {
    const { width, height, isProgressive } = this.frame;
    const blocksAcross = Math.ceil(width / this.mostAcross / 8) * component.across;
    const blocksDown = Math.ceil(height / this.mostDown / 8) * component.down;
    const size = blocksAcross * blocksDown * 64;
    const blocks = isProgressive ? arena.allocate(size * 2) : 0;
    if (isProgressive) arena.view(blocks, size * 2).fill(0);
    return {
      ...component,
      width: Math.ceil((width * component.across) / this.mostAcross),
      height: Math.ceil((height * component.down) / this.mostDown),
      blocksAcross,
      blocksDown,
      blocks,
      samples: arena.allocate(size),
      steps: arena.allocate(64 * Float32Array.BYTES_PER_ELEMENT),
      hasBegun: false,
      finished: 0,
    };
  }

  private readHuffmanTable(reader: ByteReader, segmentEnd: number): void {
    const id = reader.uint8();
    const address = segmentEnd - reader.remaining;
    const valueCount = reader.bytes(16).reduce((sum, count) => sum + count, 0);
    reader.skip(valueCount);
    const table = (id & 3) + (id >> 4) * FIRST_AC_TABLE;
    if (id & ~0x13 || valueCount > 256 || !this.kernels.defineTable(table, address)) {
      throw corrupt('a Huffman table is damaged');
    }
    this.huffmanTables.add(table);
  }

  /** A plane keeps the quantization table that was in force at its first scan. */
  private beginPlane(plane: Plane): void {
    const steps = this.quantizationTables[plane.quantizationTable];
    if (!steps) throw corrupt('a quantization table is missing');
    steps.forEach((step, i) => this.kernels.setStep(plane.steps, i, step));
    plane.hasBegun = true;
  }

  private readScan(header: ByteReader, start: number): void {
    if (++this.scanCount > MAX_SCANS) throw corrupt(`there are more than ${MAX_SCANS} scans`);
    const channels = Array.from({ length: header.uint8() }, () => {
      const [id, tables] = header.bytes(2);
      return { id, dcTable: (tables >> 4) & 3, acTable: FIRST_AC_TABLE + (tables & 3) };
    });
    const band = header.bytes(3);
    const { isProgressive } = this.frame;
    const [first, last, approximation] = isProgressive ? band : [0, 63, 0];
    const hasBadBand = first > last || last > 63 || (isProgressive && first === 0 && last > 0);
    // A scan that refines adds exactly one bit.
    const hasBadBits = approximation > 15 && approximation >> 4 !== (approximation & 15) + 1;
    if (hasBadBand || hasBadBits || channels.length === 0) throw corrupt('the header of a scan is damaged');
    this.kernels.beginScan(start, this.fileEnd, this.restartInterval, first, last, approximation);

    // A component that has a scan to itself is sent block by block, without the units' padding.
    const isAlone = channels.length === 1;
    const planes: Plane[] = [];
    for (const { id, dcTable, acTable } of channels) {
      const plane = this.planes.find((candidate) => candidate.id === id && !planes.includes(candidate));
      if (!plane) throw corrupt('a scan names an unknown component');
      const lacksDcTable = first === 0 && approximation < 16 && !this.huffmanTables.has(dcTable);
      if (lacksDcTable || (last > 0 && !this.huffmanTables.has(acTable)))
        throw corrupt('a Huffman table is missing');
      if (!plane.hasBegun) this.beginPlane(plane);
      if ((approximation & 15) === 0) plane.finished += last - first + 1;
      const [across, down] = isAlone ? [1, 1] : [plane.across, plane.down];
      const { blocksAcross, blocks, samples, steps } = plane;
      this.kernels.addChannel(across, down, blocksAcross, dcTable, acTable, blocks, samples, steps);
      planes.push(plane);
    }

    const [{ width, height, across, down, blocksAcross, blocksDown }] = planes;
    if (isAlone) this.decodeUnits(Math.ceil(width / 8), Math.ceil(height / 8));
    else this.decodeUnits(blocksAcross / across, blocksDown / down);
  }

  private decodeUnits(columns: number, rows: number): void {
    for (let row = 0; row < rows; row++) {
      const status = this.kernels.decodeRow(row, columns);
      if (status === ScanStatus.CutShort) throw truncated();
      if (status === ScanStatus.Damaged) throw corrupt('the compressed pixels are damaged');
    }
  }
}
