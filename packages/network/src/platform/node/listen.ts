import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { err } from '@sfml-ts/system';
import { timerDelayOf } from '@sfml-ts/system/internal';
import type { TcpListenOptions } from '../../socket/tcp-listener.js';
import type { Link } from '../../transport/link.js';
import { WebSocketLink } from '../../transport/web-socket-link.js';
import type { Port } from '../platform.js';
import { addressesOf } from './names.js';
import { originFilter } from './origins.js';
import { endpointsOf, TcpLink } from './tcp-link.js';

/** How a WebSocket starts. As a packet's length it would be 1.1 GiB, so no native client is taken for a page. */
const upgradeStart = 'GET ';
const upgradeMs = 10_000;

/** Looks at a client's first bytes. Calls back once, unless the client goes away in silence. */
function detect(socket: Socket, silenceMs: number, decide: (isPage: boolean, seen: Buffer) => void): void {
  let seen = Buffer.alloc(0);
  let isDecided = false;
  const finish = (isPage: boolean): void => {
    if (isDecided || socket.destroyed) return;
    isDecided = true;
    clearTimeout(timer);
    socket.off('data', onData).off('end', onSilence).pause();
    decide(isPage, seen);
  };
  const onData = (bytes: Buffer): void => {
    seen = Buffer.concat([seen, bytes]);
    const start = seen.toString('latin1', 0, upgradeStart.length);
    if (start === upgradeStart || !upgradeStart.startsWith(start)) finish(start === upgradeStart);
  };
  const onSilence = (): void => finish(false);
  // After a long frame the timer is due before the waiting bytes have been read: let them be read first.
  const timer = setTimeout(() => setImmediate(onSilence), silenceMs).unref();
  socket.on('data', onData).on('end', onSilence).resume();
}

async function sortClients(
  { allowedOrigins = [], detectionTimeout }: TcpListenOptions,
  onLink: (link: Link) => void,
): Promise<(socket: Socket) => void> {
  if (allowedOrigins.length === 0) return (socket) => onLink(new TcpLink(socket));
  const silenceMs = detectionTimeout ? timerDelayOf(detectionTimeout) : 300;
  const isListed = originFilter(allowedOrigins);
  const { acceptWebSockets } = await import('./web-sockets.js');
  const upgrades = new WeakMap<Socket, NodeJS.Timeout>();
  const server = acceptWebSockets(
    // Browsers always name their origin. Anything else could as well connect natively.
    ({ headers }) => headers.origin === undefined || isListed(headers.origin),
    (webSocket, { socket }) => {
      clearTimeout(upgrades.get(socket));
      onLink(new WebSocketLink(webSocket, endpointsOf(socket)));
    },
  );
  return (socket) => {
    socket.unref().on('error', () => undefined);
    detect(socket, silenceMs, (isPage, seen) => {
      if (!isPage) return onLink(new TcpLink(socket, seen));
      socket.unshift(seen);
      upgrades.set(socket, setTimeout(() => socket.destroy(), upgradeMs).unref());
      server.emit('connection', socket);
      socket.resume();
    });
  };
}

export async function listen(
  host: string,
  port: number,
  options: TcpListenOptions,
  onLink: (link: Link) => void,
): Promise<Port> {
  const [address] = await addressesOf(host);
  const server = createServer(
    { allowHalfOpen: true, pauseOnConnect: true },
    await sortClients(options, onLink),
  );
  await once(server.listen({ host: address, port, backlog: 4096, exclusive: true }), 'listening');
  server.unref().on('error', (error) => err(`Failed to accept a connection: ${error.message}`));
  return { localPort: (server.address() as AddressInfo).port, close: () => void server.close() };
}
