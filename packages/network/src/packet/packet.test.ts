import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Packet } from '../index.js';

const hex = (packet: Packet) =>
  Array.from(packet.getData(), (byte) => byte.toString(16).padStart(2, '0')).join('');

test('lays out integers big-endian, floats little-endian, and strings behind their length', () => {
  expect(hex(new Packet().writeBool(true).writeInt16(-2).writeUint32(0x01020304))).toBe('01fffe01020304');
  expect(hex(new Packet().writeInt64(-2n))).toBe('fffffffffffffffe');
  expect(hex(new Packet().writeFloat(1).writeDouble(-2))).toBe('0000803f00000000000000c0');
  expect(hex(new Packet().writeString('aé'))).toBe('0000000361c3a9');
  expect(hex(new Packet().writeWideString('a😀'))).toBe('00000002000000610001f600');
});

test('wraps integers that are out of range', () => {
  const packet = new Packet().writeUint8(257).writeInt16(40000).writeUint32(-1).writeUint64(-1n);
  expect([packet.readUint8(), packet.readInt16(), packet.readUint32()]).toEqual([1, -25536, 4294967295]);
  expect(packet.readUint64()).toBe(2n ** 64n - 1n);
});

test('reads back any sequence of values', () => {
  const integer = (bits: number, min: number) => fc.integer({ min, max: min + 2 ** bits - 1 });
  const kinds = {
    Bool: fc.boolean(),
    Int8: integer(8, -128),
    Uint8: integer(8, 0),
    Int16: integer(16, -32768),
    Uint16: integer(16, 0),
    Int32: integer(32, -(2 ** 31)),
    Uint32: integer(32, 0),
    Int64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    Uint64: fc.bigInt(0n, 2n ** 64n - 1n),
    Float: fc.float(),
    Double: fc.double(),
    String: fc.oneof(
      fc.string({ maxLength: 99, size: 'max' }),
      fc.string({ unit: 'binary' }),
      fc.constant('\ufeffx'),
    ),
    WideString: fc.string({ unit: 'binary' }),
  };
  const value = fc.oneof(
    ...Object.entries(kinds).map(([kind, values]) =>
      fc.tuple(fc.constant(kind), values as fc.Arbitrary<unknown>),
    ),
  );
  fc.assert(
    fc.property(fc.array(value, { size: 'medium' }), (values) => {
      const packet = new Packet();
      const call = (name: string, ...args: unknown[]) => Reflect.get(packet, name).apply(packet, args);
      for (const [kind, item] of values) call(`write${kind}`, item);
      expect(values.map(([kind]) => [kind, call(`read${kind}`)])).toEqual(values);
      expect([packet.isValid(), packet.endOfPacket()]).toEqual([true, true]);
    }),
  );
});

test('a read past the end gives zero, and so does every later read until clear', () => {
  const packet = new Packet().writeUint16(7);
  expect([packet.readInt64(), packet.readUint8(), packet.readDouble(), packet.readString()]).toEqual([
    0n,
    0,
    0,
    '',
  ]);
  expect([packet.isValid(), packet.getReadPosition(), packet.endOfPacket()]).toEqual([false, 0, false]);
  packet.clear();
  expect([packet.isValid(), packet.getDataSize(), packet.endOfPacket()]).toEqual([true, 0, true]);
});

test.each(['readString', 'readWideString'] as const)(
  '%s refuses a length that the packet does not hold',
  (read) => {
    for (const length of [5, 0x40000001, 0xffffffff]) {
      const packet = new Packet().writeUint32(length).writeUint32(65);
      expect([packet[read](), packet.isValid()]).toEqual(['', false]);
    }
  },
);

test('text that is not Unicode becomes U+FFFD', () => {
  expect(new Packet().writeUint32(1).writeUint32(0x110000).readWideString()).toBe('\ufffd');
  expect(new Packet().writeUint32(1).writeUint8(0xff).readString()).toBe('\ufffd');
});

test('appends any view, its own content too, and reads raw bytes as copies', () => {
  const packet = new Packet().append(new Uint16Array([1, 0x0302, 4]).subarray(1, 2));
  for (let round = 0; round < 7; round++) packet.append(packet.getData());
  const start = packet.readBytes(3);
  expect([packet.getReadPosition(), packet.readBytes().length]).toEqual([3, 253]);
  packet.clear().writeUint32(0);
  expect([...start]).toEqual([2, 3, 2]);
  expect([packet.readBytes(-1).length, packet.isValid()]).toEqual([0, false]);
});

test('a clone goes its own way from the same place', () => {
  const packet = new Packet().writeUint8(1).writeUint8(2);
  packet.readUint8();
  const copy = packet.clone();
  packet.clear().writeUint16(0);
  expect(copy.readUint8()).toBe(2);
});
