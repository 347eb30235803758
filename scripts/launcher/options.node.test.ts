import { expect, test } from 'vitest';
import { parseOptions } from './options.mjs';

const parse = (line: string) => parseOptions(line.split(' ').filter(Boolean), ['breakout', 'chat']);

test.each([
  ['', { app: 'breakout', browser: false, rest: [] }],
  ['--frames 5 --screenshot=a=b.png', { frames: 5, screenshot: 'a=b.png' }],
  ['--screenshot a.png', { frames: 60 }],
  ['chat --port 0 --browser', { app: 'chat', browser: true, port: 0, rest: [] }],
  [
    'chat serve --port 80 --help -- --frames',
    { help: false, rest: ['serve', '--port', '80', '--help', '--frames'] },
  ],
])('parses "%s"', (line, expected) => {
  expect(parse(line)).toMatchObject(expected);
});

test.each([
  ['pong', 'There is no app "pong".'],
  ['--frames 0', '--frames takes a whole number from 1'],
  ['--frames 1.5', 'not "1.5"'],
  ['--screenshot --frames 3', '--screenshot needs a value.'],
  ['--browser --frames 3', 'do not go with --browser'],
])('refuses "%s"', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});
