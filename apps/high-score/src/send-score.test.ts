import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { startScoreServer } from './score-server.js';
import { sendScore } from './send-score.js';

test('scores reach the table in order, and a name stays a name', async () => {
  const server = await startScoreServer(0);
  onTestFinished(() => void server.close());
  const host = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await sendScore(host, 5, 'é&score=999');
  const table = (await sendScore(host, 70, 'Player two')).getBody();
  expect(table.replace(/ +/g, ' ')).toBe(' 1. Player two 70\n 2. é&score=999 5');
  expect([
    (await sendScore(host, -1, 'x')).getStatus(),
    (await sendScore(host, 1, 'a\nb')).getStatus(),
  ]).toEqual([400, 400]);
});
