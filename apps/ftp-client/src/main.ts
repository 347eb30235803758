// Usage: npm start -- ftp-client [ftp://user@host:port/folder]
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { Shell } from './shell.js';

const isInteractive = process.stdin.isTTY === true;
let isSecret = false;
const echo = new Writable({
  write(text: Buffer, _encoding, done): void {
    if (!isSecret) process.stdout.write(text);
    done();
  },
});
const terminal = createInterface({
  input: process.stdin,
  output: echo,
  terminal: isInteractive,
  prompt: 'ftp> ',
});
const lines = terminal[Symbol.asyncIterator]();
let isOpen = true;
terminal.on('close', () => (isOpen = false));
// The arrow keys must not bring a password back.
terminal.on('history', (history) => isSecret && history.shift());

const shell = new Shell(async () => {
  process.stdout.write('Password: ');
  isSecret = true;
  const { value = '' } = await lines.next();
  isSecret = false;
  console.log();
  return value as string;
});

let running: AbortController | undefined;
terminal.on('SIGINT', () => (running && !isSecret ? running.abort() : terminal.close()));

async function run(words: string[]): Promise<void> {
  running = new AbortController();
  // A script learns of any failure from the exit status.
  if (!(await shell.run(words, running.signal)) && !isInteractive) process.exitCode = 1;
  running = undefined;
}

const [url] = process.argv.slice(2);
if (url === undefined || url === '--help') console.log(shell.help());
else await run(['open', url]);

while (url !== '--help') {
  if (isInteractive && isOpen) terminal.prompt();
  const line = await lines.next();
  const words = line.done
    ? ['quit']
    : [...line.value.matchAll(/"([^"]*)"|\S+/g)].map(([all, inner]) => inner ?? all);
  if (words[0] === 'quit') break;
  if (words[0] === 'help') console.log(shell.help());
  else if (words.length > 0) await run(words);
}
terminal.close();
await shell.close();
