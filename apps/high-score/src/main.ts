// Usage: npm start -- high-score [--name NAME] [--score N]     posts to a server of its own
//        npm start -- high-score --serve PORT                  only runs that server, on loopback
//        npm start -- high-score --host URL ...                posts to that server
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { Http } from '@sfml-ts/network';
import { startScoreServer } from './score-server.js';
import { sendScore } from './send-score.js';

const { values } = parseArgs({
  options: {
    name: { type: 'string', default: 'Player one' },
    score: { type: 'string', default: '1200' },
    host: { type: 'string' },
    serve: { type: 'string' },
  },
});

const server = values.host ? undefined : await startScoreServer(Number(values.serve ?? 0));
const host = values.host ?? `http://127.0.0.1:${(server?.address() as AddressInfo).port}`;

if (server && values.serve) {
  console.log(`Keeping scores at ${host}`);
} else {
  const response = await sendScore(host, Number(values.score), values.name);
  if (response.getStatus() === Http.Response.Status.Ok) {
    console.log(`High scores\n${response.getBody()}`);
  } else {
    console.error(`The request failed with status ${response.getStatus()}. ${response.getBody()}`);
    process.exitCode = 1;
  }
  server?.close();
}
