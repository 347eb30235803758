import { SfmlError } from '../errors/sfml-error.js';
import { isScalar, utf16Form, utf32Form, utf8Form, type CodeUnits, type Form } from './forms.js';

/** One character read from encoded text. */
export interface DecodedCharacter {
  /** Its Unicode code point. */
  readonly codePoint: number;
  /** The position of the character after it. */
  readonly next: number;
}

const replacementCharacter = 0xfffd;

/**
 * What {@link Utf8}, {@link Utf16} and {@link Utf32} can do. Text is a typed array of code units, and SFML's
 * wide strings are JavaScript's strings. In conversions, each malformed sequence becomes U+FFFD.
 *
 * @example
 * ```ts
 * const bytes = Utf8.fromWide('née');
 * Utf8.count(bytes); // 3
 * Utf8.toLatin1(bytes); // 0x6e, 0xe9, 0x65
 * ```
 */
export class Utf<Units extends Uint8Array | Uint16Array | Uint32Array> {
  /** @internal */
  constructor(private readonly form: Form<Units>) {}

  /** Reads the character at `position`. A malformed or cut-off one gives `replacement`. */
  decode(input: ArrayLike<number>, position = 0, replacement = 0): DecodedCharacter {
    if (!Number.isInteger(position) || position < 0 || position >= input.length) {
      const message = `Position ${position} is outside a text of ${input.length} code units.`;
      throw new SfmlError('INVALID_ARGUMENT', message);
    }
    const cursor = { position };
    return { codePoint: this.form.read(checked(input), cursor) ?? replacement, next: cursor.position };
  }

  /** Encodes one character. An invalid code point gives `replacement`, or nothing if that is 0. */
  encode(codePoint: number, replacement = 0): Units {
    const isValid = isScalar(codePoint);
    if (!isValid && (replacement === 0 || !isScalar(replacement))) return this.form.allocate(0);
    return convert([isValid ? codePoint : replacement], utf32Form, this.form);
  }

  /** The position of the character after the one at `position`. */
  next(input: ArrayLike<number>, position = 0): number {
    return this.decode(input, position).next;
  }

  /** The number of characters, which may be fewer than the code units. */
  count(input: ArrayLike<number>): number {
    checked(input);
    let count = 0;
    for (const cursor = { position: 0 }; cursor.position < input.length; count++)
      this.form.read(input, cursor);
    return count;
  }

  /** Encodes ISO 8859-1 bytes. */
  fromLatin1(input: ArrayLike<number>): Units {
    return convert(input, utf32Form, this.form);
  }

  /** Encodes a string. */
  fromWide(text: string): Units {
    const units = new Uint16Array(text.length);
    for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
    return convert(units, utf16Form, this.form);
  }

  /** Converts to ISO 8859-1, with `replacement` for each character above U+00FF. */
  toLatin1(input: ArrayLike<number>, replacement = 0): Uint8Array {
    return Uint8Array.from(this.toUtf32(input), (codePoint) => (codePoint < 256 ? codePoint : replacement));
  }

  /** Converts to a string. A byte order mark stays. */
  toWide(input: ArrayLike<number>): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.toUtf8(input));
  }

  /** Converts to UTF-8. */
  toUtf8(input: ArrayLike<number>): Uint8Array {
    return convert(input, this.form, utf8Form);
  }

  /** Converts to UTF-16. */
  toUtf16(input: ArrayLike<number>): Uint16Array {
    return convert(input, this.form, utf16Form);
  }

  /** Converts to UTF-32. */
  toUtf32(input: ArrayLike<number>): Uint32Array {
    return convert(input, this.form, utf32Form);
  }
}

function checked(input: ArrayLike<number>): ArrayLike<number> {
  if (typeof input === 'object' && typeof input?.length === 'number') return input;
  throw new SfmlError('INVALID_ARGUMENT', 'Expected an array of code units. For a string, use fromWide.');
}

function convert<Units extends CodeUnits>(
  input: ArrayLike<number>,
  from: Form<CodeUnits>,
  to: Form<Units>,
): Units {
  checked(input);
  const cursor = { position: 0 };
  let length = 0;
  while (cursor.position < input.length)
    length += to.lengthOf(from.read(input, cursor) ?? replacementCharacter);

  const output = to.allocate(length);
  cursor.position = 0;
  for (let written = 0; written < length;) {
    const codePoint = from.read(input, cursor) ?? replacementCharacter;
    to.write(codePoint, output, written);
    written += to.lengthOf(codePoint);
  }
  return output;
}
