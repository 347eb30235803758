import fc from 'fast-check';
import { expect, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { IpAddress } from '../index.js';

const errors = captureErrors();

test('is made from text, bytes or a number', () => {
  const forms = [new IpAddress('198.51.100.7'), new IpAddress(198, 51, 100, 7), new IpAddress(0xc6336407)];
  for (const address of forms) {
    expect([`${address}`, address.toInteger(), [...address.toBytes()]]).toEqual([
      '198.51.100.7',
      0xc6336407,
      [198, 51, 100, 7],
    ]);
    expect([address.isV4(), address.isV6(), address.getType()]).toEqual([true, false, IpAddress.Type.IpV4]);
  }
  expect(() => new IpAddress(1, 2, 3, 256)).toThrow('0 to 255');
});

test('has the constants of SFML, with None apart from Any', () => {
  const { None, Any, LocalHost, Broadcast, AnyV4, LocalHostV4, BroadcastV4, AnyV6, LocalHostV6 } = IpAddress;
  expect([None, Any, LocalHost, Broadcast, AnyV6, LocalHostV6].join()).toBe(
    '0.0.0.0,0.0.0.0,127.0.0.1,255.255.255.255,::,::1',
  );
  expect([AnyV4, LocalHostV4, BroadcastV4]).toEqual([Any, LocalHost, Broadcast]);
  expect([None.equals(Any), None.equals(new IpAddress()), None.toInteger(), None.equals('x')]).toEqual([
    false,
    true,
    0,
    false,
  ]);
});

test('the constructor knows localhost, and points other names to resolve', () => {
  expect(new IpAddress('localhost').equals('127.0.0.1')).toBe(true);
  expect(new IpAddress('game.test').equals(IpAddress.None)).toBe(true);
  expect(errors()).toContain('IpAddress.resolve');
});

test.each([
  '',
  '1.2.3',
  '1.2.3.4.5',
  '1.2.3.256',
  '01.2.3.4',
  ' 1.2.3.4',
  ':',
  ':::',
  '1::2::3',
  '1:2:3:4:5:6:7',
  '1:2:3:4::5:6:7:8',
  '12345::',
  '1.2.3.4::',
  '::g',
])('fromString refuses "%s"', (text) => expect(IpAddress.fromString(text)).toBeUndefined());

test('writes IPv6 as the URL standard does, and reads it back', () => {
  const group = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 0xfffe }));
  fc.assert(
    fc.property(fc.array(group, { minLength: 8, maxLength: 8 }), (groups) => {
      const long = groups.map((value) => value.toString(16).toUpperCase().padStart(4, '0')).join(':');
      const address = new IpAddress(long);
      expect(`[${address}]`).toBe(new URL(`http://[${long}]`).host);
      expect([...IpAddress.fromString(`${address}`)!.toBytes()]).toEqual(
        groups.flatMap((value) => [value >> 8, value & 255]),
      );
    }),
  );
  expect(`${new IpAddress('[::FFFF:c000:201]')}`).toBe('::ffff:192.0.2.1');
  expect(new IpAddress('::ffff:192.0.2.1').getType()).toBe(IpAddress.Type.IpV6);
  expect(() => IpAddress.LocalHostV6.toInteger()).toThrow('toBytes');
});

test('sorts by family, then by value', () => {
  const sorted = ['9.0.0.0', '10.0.0.1', '10.0.0.2', '::1'];
  const addresses = sorted.map((text) => new IpAddress(text)).reverse();
  expect(addresses.sort((a, b) => a.compare(b)).map(String)).toEqual(sorted);
});

test('resolves literals and localhost without a name server', async () => {
  const found = await Promise.all(['::1', 'localhost', ''].map((name) => IpAddress.resolve(name)));
  expect(found).toEqual([IpAddress.LocalHostV6, IpAddress.LocalHost, undefined]);
});
