import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { text } from 'node:stream/consumers';

const TABLE_SIZE = 10;
const LARGEST_BODY = 1024;

/** Keeps the best scores in memory. It trusts its clients, which a real game's server must not. */
export async function startScoreServer(port: number): Promise<Server> {
  const table: { name: string; score: number }[] = [];

  async function answer(request: IncomingMessage): Promise<[number, string]> {
    if (request.method !== 'POST' || request.url !== '/send-score') return [404, 'Post to /send-score.'];
    if (!(Number(request.headers['content-length']) <= LARGEST_BODY)) return [413, 'That is too long.'];
    const form = new URLSearchParams(await text(request));
    const [name, score] = [form.get('name') ?? '', form.get('score') ?? ''];
    if (!/^\P{Cc}{1,24}$/u.test(name)) return [400, 'A name has 1 to 24 characters.'];
    if (!/^\d{1,9}$/.test(score)) return [400, 'A score is a whole number of up to 9 digits.'];

    table.push({ name, score: Number(score) });
    table.sort((a, b) => b.score - a.score).splice(TABLE_SIZE);
    const rows = table.map(
      (row, index) => `${`${index + 1}`.padStart(2)}. ${row.name.padEnd(25)}${row.score}`,
    );
    return [200, rows.join('\n')];
  }

  const headers = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
  const server = createServer((request, response) => {
    answer(request).then(
      ([status, body]) => response.writeHead(status, headers).end(body),
      () => response.destroy(),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
