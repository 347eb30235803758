import { hasText } from '../byte-reader.js';
import { createRaster, type Raster } from '../raster.js';
import { Arena, ColorSpace, jpegKernels, type Kernels } from './jpeg-kernels.js';
import { Marker, readFrame, segmentsOf, type Frame } from './jpeg-segments.js';
import { PlaneReader, type Plane } from './plane-reader.js';

/** How Adobe's segment says that the components are stored. */
enum AdobeTransform {
  None = 0,
  Ycck = 2,
}

function colorSpaceOf({ components }: Frame, isJfif: boolean, transform?: AdobeTransform): ColorSpace {
  if (components.length === 1) return ColorSpace.Grey;
  if (components.length === 4) return transform === AdobeTransform.Ycck ? ColorSpace.Ycck : ColorSpace.Cmyk;
  const isNamedRgb = String.fromCharCode(...components.map(({ id }) => id)) === 'RGB';
  return isNamedRgb || (transform === AdobeTransform.None && !isJfif) ? ColorSpace.Rgb : ColorSpace.Ycc;
}

/** For each row of the picture, gives the address of a plane's samples at the picture's full width. */
type RowSource = (y: number) => number;

function rowSource(
  kernels: Kernels,
  reader: PlaneReader,
  plane: Plane,
  width: number,
  out: number,
): RowSource {
  const [factorX, factorY] = [reader.mostAcross / plane.across, reader.mostDown / plane.down];
  const rowAt = (y: number): number =>
    plane.samples + Math.min(Math.max(Math.floor(y), 0), plane.height - 1) * plane.blocksAcross * 8;
  if (factorX === 1 && factorY === 1) return rowAt;

  // Like SFML and libjpeg, interpolate only where the resolution is halved.
  const interpolates = [factorX, factorY].every((factor) => factor === 1 || factor === 2);
  return (y) => {
    const near = rowAt(y / factorY);
    const far = factorY === 1 ? near : rowAt(y / 2 + (y % 2 ? 1 : -1));
    if (interpolates) kernels.interpolateRow(near, far, plane.width, factorX === 2, out);
    else kernels.stretchRow(near, width, plane.across, reader.mostAcross, out);
    return out;
  };
}

function decodeWith(kernels: Kernels, bytes: Uint8Array, frame: Frame): Raster {
  const arena = new Arena(kernels);
  const reader = new PlaneReader(kernels, arena, bytes, frame);
  let isJfif = false;
  let transform: AdobeTransform | undefined;
  for (const segment of segmentsOf(bytes)) {
    if (segment.marker === Marker.Jfif && hasText(segment.data, 'JFIF')) isJfif = true;
    if (segment.marker === Marker.Adobe && hasText(segment.data, 'Adobe')) transform = segment.data[11];
    reader.read(segment);
  }
  reader.finish();

  const { width, height } = frame;
  const space = colorSpaceOf(frame, isJfif, transform);
  const sources = reader.planes.map((plane) =>
    rowSource(kernels, reader, plane, width, arena.allocate(width)),
  );
  const rowAddress = arena.allocate(width * 4);
  const row = arena.view(rowAddress, width * 4);
  const raster = createRaster(width, height);
  for (let y = 0; y < height; y++) {
    kernels.convertRow(space, width, rowAddress, ...sources.map((source) => source(y)));
    raster.pixels.set(row, y * row.length);
  }
  return raster;
}

/** Decodes a JPEG file. Like SFML, it ignores the orientation that a camera may have noted. */
export async function decode(bytes: Uint8Array): Promise<Raster> {
  const frame = readFrame(bytes);
  return jpegKernels.run((kernels) => decodeWith(kernels, bytes, frame));
}
