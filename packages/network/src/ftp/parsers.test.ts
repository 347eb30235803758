import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cut, decode, encode } from '../fixtures/support.fixture.js';
import { Ftp } from '../index.js';
import { parseListing } from './listing.js';
import { NameCodec } from './name-codec.js';
import { passivePort, ReplyParser } from './reply-parser.js';

function repliesOf(pieces: Uint8Array[]) {
  const parser = new ReplyParser(decode);
  return pieces
    .flatMap((piece) => parser.push(piece))
    .map((reply) => [reply.getStatus(), reply.getMessage()]);
}

test('a stream cut at any bytes gives the same replies', () => {
  const line = fc.constantFrom('', 'plain', 'größe', ' 211 indented', '999 other code', '2110', '-');
  const reply = fc.tuple(
    fc.constantFrom(150, 211, 550),
    fc.array(line, { minLength: 1, maxLength: 5 }),
    fc.boolean(),
  );
  fc.assert(
    fc.property(
      fc.array(reply),
      fc.constantFrom('\r\n', '\n'),
      fc.array(fc.nat(), { size: 'medium' }),
      (replies, end, offsets) => {
        const wire = replies.flatMap(([code, lines, isEachMarked]) =>
          lines.map((text, index) => {
            if (index === lines.length - 1) return `${code} ${text}${end}`;
            return `${index === 0 || isEachMarked ? `${code}-` : ''}${text}${end}`;
          }),
        );
        expect(repliesOf(cut(encode(wire.join('')), offsets))).toEqual(
          replies.map(([code, lines]) => [code, lines.join('\n')]),
        );
      },
    ),
  );
});

test('every known reply code is read, and has a name', () => {
  const codes =
    `110 120 125 150 200 202 211 212 213 214 215 220 221 225 226 227 228 229 230 232 234 235 250 257 331 332
    334 335 336 350 421 425 426 430 431 434 450 451 452 500 501 502 503 504 530 532 533 534 535 536 537 550 551 552 553
    631 632 633 10054 10060 10061 10065 10066 10068`
      .split(/\s+/)
      .map(Number);
  for (const code of codes) {
    expect(repliesOf([encode(`${code}\r\n`)])).toEqual([[code, '']]);
    expect([typeof Ftp.Response.Status[code], new Ftp.Response(code).isOk()]).toEqual(['string', code < 400]);
  }
});

test('a reply without end is refused', () => {
  expect(repliesOf([encode('211-\r\n'), new Uint8Array(5 << 20)])).toEqual([
    [1000, expect.stringContaining('limit')],
  ]);
});

test.each([
  [227, 'Entering Passive Mode (10,0,0,1,195,80).', 50000],
  [227, '=10,0,0,1,195,80', 50000],
  [227, 'Mode 2 ok 10, 0, 0, 1, 195, 80', 50000],
  [227, 'Passive (10.0.0.1,195,80)', 50000],
  [227, '(010,000,000,001,004,001)', 1025],
  [227, '(10,0,0,1,195,256)', undefined],
  [227, '(10,0,0,1,195)', undefined],
  [229, 'Entering Extended Passive Mode (|||50000|)', 50000],
  [229, 'ok (!!!6446!).', 6446],
  [229, '(|||70000|)', undefined],
])('%i %s names port %s', (code, message, port) =>
  expect(passivePort(new Ftp.Response(code, message))).toBe(port),
);

test.each([
  ['"/a ""b"" c" is the "current" directory', '/a "b" c'],
  ['Now in "/"', '/'],
  ['/home/ftp is current', '/home/ftp'],
])('the directory in 257 %s', (message, directory) => {
  expect(new Ftp.DirectoryResponse(new Ftp.Response(257, message)).getDirectory()).toBe(directory);
  expect(new Ftp.DirectoryResponse(new Ftp.Response(550, message)).getDirectory()).toBe('');
});

describe('listings', () => {
  const rows = (command: 'MLSD' | 'LIST', ...lines: string[]) =>
    parseListing(command, lines.join('\r\n'), new Date('2025-01-10T00:00Z')).map(
      ({ name, type, size, modified }) => [name, type, size, modified?.toISOString().slice(0, 19)].join('|'),
    );

  test('of MLSD', () => {
    expect(
      rows(
        'MLSD',
        'type=cdir; /pub',
        'Type=file;Size=12;Modify=20240229123456.789; a; b=c',
        'type=dir;sizd=4;  x',
        'type=OS.unix=slink:/y; z',
      ),
    ).toEqual(['a; b=c|file|12|2024-02-29T12:34:56', ' x|directory||', 'z|link||']);
  });

  test('of LIST on Unix', () => {
    expect(
      rows(
        'LIST',
        'total 8',
        'drwxr-xr-x    2 0        0            4096 Jan 09 10:30 .',
        '-rw-r--r--+   1 ftp      staff  5000000000 Dec 24 18:00 1 Jan 02 2020 notes',
        'drwxr-sr-t 2 ftp 512 Mar  5  1999 old',
        'lrwxrwxrwx 1 0 0 3 2024-06-01 08:15 link -> old',
        'a strange line',
      ),
    ).toEqual([
      '1 Jan 02 2020 notes|file|5000000000|2024-12-24T18:00:00',
      'old|directory|512|1999-03-05T00:00:00',
      'link|link|3|2024-06-01T08:15:00',
      'a strange line|other||',
    ]);
  });

  test('of LIST on Windows', () => {
    expect(
      rows(
        'LIST',
        '04-27-00  12:09AM       <DIR>          My Maps',
        '11-14-2023  03:47PM        1,589 read me.txt',
      ),
    ).toEqual(['My Maps|directory||2000-04-27T00:09:00', 'read me.txt|file|1589|2023-11-14T15:47:00']);
  });
});

test.each([
  ['latin1', 'aé', [0x61, 0xe9]],
  ['windows-1251', 'Мяу', [0xcc, 0xff, 0xf3]],
  ['shift_jis', '表a', [0x95, 0x5c, 0x61]],
])('names in %s', (encoding, name, bytes) => {
  const codec = new NameCodec(encoding);
  expect([[...codec.encode(name)!], codec.decode(Uint8Array.from(bytes)), codec.encode('😀')]).toEqual([
    bytes,
    name,
    undefined,
  ]);
});
