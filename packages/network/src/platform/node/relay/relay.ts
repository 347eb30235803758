import { once } from 'node:events';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { messageOf } from '@sfml-ts/system/internal';
import type { WebSocket } from 'ws';
import { bracketed } from '../../../address/address-text.js';
import { findTarget, refusedClosure } from '../../../relay/protocol.js';
import { originFilter } from '../origins.js';
import { acceptWebSockets } from '../web-sockets.js';
import { addressesFor, resolveTarget } from './targets.js';
import { DataPorts, tunnelTcp } from './tcp-tunnel.js';
import { tunnelUdp } from './udp-tunnel.js';

export interface RelaySettings {
  readonly host: string;
  readonly port: number;
  readonly origins: readonly string[];
  readonly tcp: readonly string[];
  readonly udp: readonly string[];
  readonly ftp: readonly string[];
  readonly maxConnections: number;
  readonly tls?: { cert: Buffer; key: Buffer };
  /** Told of each refusal. */
  log(message: string): void;
}

/** A close frame holds 123 bytes of text. */
function asReason(message: string): string {
  return message.replace(/[^ -~]/g, '?').slice(0, 123);
}

/** Starts a relay, and gives its URL. */
export async function startRelay(settings: RelaySettings): Promise<string> {
  const isListed = originFilter(settings.origins);
  const [tcp, udp, ftp] = await Promise.all(
    [settings.tcp, settings.udp, settings.ftp].map((targets) => Promise.all(targets.map(resolveTarget))),
  );
  const dataPorts = new DataPorts();

  const serve = async (page: WebSocket, query: URLSearchParams): Promise<void> => {
    if (query.has('udp')) return tunnelUdp(page, udp);
    const [host, port] = [query.get('tcp') ?? '', Number(query.get('port'))];
    const ftpServer = findTarget(ftp, host, port);
    const target = ftpServer ?? findTarget(tcp, host, port);
    if (target) return tunnelTcp(page, addressesFor(target, host), port, ftpServer && dataPorts);
    if (dataPorts.claim(host, port)) return tunnelTcp(page, [host], port, undefined);
    throw new Error(`the relay does not list the target ${bracketed(host)}:${port}`);
  };

  const server = acceptWebSockets(
    ({ headers: { origin } }) => {
      if (origin !== undefined && isListed(origin)) return true;
      settings.log(`Refused: the origin ${asReason(origin ?? '(none)')} is not listed`);
      return false;
    },
    (page, { url = '' }) => {
      serve(page, new URLSearchParams(url.replace(/^[^?]*/, ''))).catch((error: unknown) => {
        const reason = asReason(messageOf(error));
        settings.log(`Refused: ${reason}`);
        page.resume();
        page.close(refusedClosure, reason);
      });
    },
    settings.tls && createSecureServer(settings.tls),
  );
  server.maxConnections = settings.maxConnections;
  await once(server.listen(settings.port, settings.host), 'listening');
  server.on('error', (error) => settings.log(error.message));
  const { address, port } = server.address() as AddressInfo;
  return `${settings.tls ? 'wss' : 'ws'}://${bracketed(address)}:${port}`;
}
