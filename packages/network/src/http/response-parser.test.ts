import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut, decode, encode } from '../fixtures/support.fixture.js';
import { ResponseParser } from './response-parser.js';

function parse(pieces: Uint8Array[]) {
  const parser = new ResponseParser(false, 1 << 20);
  for (const piece of pieces) parser.push(piece);
  const { status, fields, body } = parser.finish();
  return { status, note: fields.get('x-note'), body: decode(body) };
}

const chunks = fc.array(
  fc.string({ unit: fc.constantFrom('a', '0', '\r', '\n', 'é'), minLength: 1, maxLength: 30 }),
);

function response(parts: string[], isChunked: boolean, end: string) {
  const head = ['HTTP/1.1 100 Continue', '', 'HTTP/1.1 200 OK', 'X-Note:é'];
  const body = parts.join('');
  if (!isChunked)
    return encode([...head, 'x-note: 2', `Content-Length: ${encode(body).length}`, '', body].join(end));
  const framed = parts.flatMap((part) => [`${encode(part).length.toString(16)};x=y`, part]);
  return encode([...head, 'Transfer-Encoding: chunked', '', ...framed, '0', 'X-NOTE: 2', '', ''].join(end));
}

test('a stream cut at any bytes gives the same response', () => {
  const offsets = fc.array(fc.nat(), { size: 'medium' });
  fc.assert(
    fc.property(chunks, fc.boolean(), fc.constantFrom('\r\n', '\n'), offsets, (parts, isChunked, end, at) => {
      expect(parse(cut(response(parts, isChunked, end), at))).toEqual({
        status: 200,
        note: ['é', '2'],
        body: parts.join(''),
      });
    }),
  );
});

test.each([false, true])(
  'a stream that ends at any byte before the body does is a failure (chunked: %s)',
  (isChunked) => {
    const whole = response(['hello', 'world'], isChunked, '\r\n');
    const bodyEnd = isChunked ? whole.length - 'X-NOTE: 2\r\n\r\n'.length : whole.length;
    for (let length = 0; length < bodyEnd; length++)
      expect(() => parse([whole.subarray(0, length)])).toThrow();
  },
);
