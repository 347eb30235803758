// Usage: npm start -- headless [--port N]     serves cards on loopback
//        npm start -- headless --out FILE     saves one card
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { drawCard } from './card.js';

const { values } = parseArgs({
  options: { port: { type: 'string', default: '8080' }, out: { type: 'string' } },
});

const server = createServer(async (request, response) => {
  const query = new URLSearchParams(request.url?.split('?')[1]);
  const name = query.get('name') ?? 'Player one';
  const score = Number(query.get('score') ?? 72);
  if (name.length > 40 || !(score >= 0 && score <= 100)) {
    response
      .writeHead(400, { 'content-type': 'text/plain' })
      .end('name takes 40 characters at most, and score 0 to 100.\n');
  } else {
    const png = await drawCard(name, score).saveToMemory('png');
    response.writeHead(200, { 'content-type': 'image/png' }).end(png);
  }
});

if (values.out) {
  process.exitCode = (await drawCard('Player one', 72).saveToFile(values.out)) ? 0 : 1;
} else {
  server.listen(Number(values.port), '127.0.0.1', () => {
    console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}/?name=Player+one&score=72`);
  });
}
