import { SfmlError } from '@sfml-ts/system';

/** Stands for a FreeType error code when a call trapped. */
export const trapped = -1;
/** FreeType's `Out_Of_Memory`. */
export const outOfMemory = 0x40;

const unknownFileFormat = 0x02;
const rasterOverflow = 0x62;
const signatures = [
  '\0\x01\0\0',
  'true',
  'OTTO',
  'ttcf',
  'wOFF',
  'wOF2',
  '\x01fcp',
  'STAR',
  '%!',
  '\x80\x01',
];

/** The first four bytes, which tell most font formats apart. */
export function signatureOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4));
}

/** Words for a FreeType error code. */
export function describeFreeTypeError(code: number): string {
  if (code === outOfMemory) return 'there is not enough memory';
  if (code === rasterOverflow) return 'it is too large';
  if (code === trapped) return 'the font is damaged';
  return `the font is damaged or cut short (FreeType error 0x${code.toString(16).padStart(2, '0')})`;
}

/** The error for a file that FreeType would not open. */
export function openingError(code: number, bytes: Uint8Array): SfmlError {
  if (code === outOfMemory) return new SfmlError('TOO_LARGE', describeFreeTypeError(code));
  const signature = signatureOf(bytes);
  if (signatures.some((known) => signature.startsWith(known))) {
    return new SfmlError('CORRUPT', describeFreeTypeError(code === unknownFileFormat ? trapped : code));
  }
  // Servers of single-page sites answer a wrong address with their front page.
  const isPage = /^(<!do|<htm)/i.test(signature);
  const found = bytes.length === 0 ? 'it is empty' : isPage ? 'it is an HTML page' : 'it is not a font';
  return new SfmlError(
    'UNSUPPORTED_FORMAT',
    `${found}; the formats are TrueType, OpenType, WOFF, WOFF2, Type 1, BDF, PCF and FON`,
  );
}
