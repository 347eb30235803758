import { SfmlError } from '@sfml-ts/system';
import { describeValue } from '@sfml-ts/system/internal';

const maxCharacterSize = 2048;
const maxOutlineThickness = 512;
const maxStringLength = 1 << 20;
const maxCodePoint = 0x10ffff;

/** The error for an argument that is not what it should be. */
export function argumentError(name: string, expected: string, value: unknown): SfmlError {
  return new SfmlError('INVALID_ARGUMENT', `${name} must be ${expected}, not ${describeValue(value)}.`);
}

/** Drops the fraction, as C++ does. */
export function checkCharacterSize(size: number): number {
  if (typeof size === 'number' && size >= 0 && size <= maxCharacterSize) return size | 0;
  throw argumentError('characterSize', `a number from 0 to ${maxCharacterSize}`, size);
}

export function checkOutlineThickness(thickness: number): number {
  if (typeof thickness === 'number' && Math.abs(thickness) <= maxOutlineThickness) return thickness;
  throw argumentError('outlineThickness', `a number within ±${maxOutlineThickness}`, thickness);
}

export function checkFinite(name: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw argumentError(name, 'a finite number', value);
}

export function checkMember<Member extends number>(name: string, members: object, value: Member): Member {
  if (typeof value === 'number' && value in members) return value;
  throw argumentError(name, 'a member of its enumeration', value);
}

export function checkString(string: string): string {
  if (typeof string !== 'string') throw argumentError("A Text's string", 'a string', string);
  if (string.length <= maxStringLength) return string;
  throw new SfmlError('TOO_LARGE', `A Text's string is over the limit of ${maxStringLength} UTF-16 units.`);
}

export function toCodePoint(character: number | string): number {
  if (typeof character === 'string') {
    const codePoint = character.codePointAt(0);
    if (codePoint !== undefined && character.length === (codePoint > 0xffff ? 2 : 1)) return codePoint;
  } else if (Number.isInteger(character) && character >= 0 && character <= maxCodePoint) {
    return character;
  }
  throw argumentError('A character', 'a code point, or a string of one code point', character);
}
