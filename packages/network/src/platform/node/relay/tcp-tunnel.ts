import { messageOf, now } from '@sfml-ts/system/internal';
import type { WebSocket } from 'ws';
import { passivePort, ReplyParser } from '../../../ftp/reply-parser.js';
import type { Greeting } from '../../../relay/protocol.js';
import { Connection } from '../../../transport/connection.js';
import { within } from '../../../transport/deadline.js';
import { WebSocketLink } from '../../../transport/web-socket-link.js';
import { TcpLink } from '../tcp-link.js';

const connectMs = 30_000;
const passLifetimeMs = 30_000;
const step = 256 << 10;

/** The data ports that listed FTP servers have just announced. Each lets one connection through. */
export class DataPorts {
  private readonly expiries = new Map<string, number>();

  /** Gives a reader for what one control connection's server sends. */
  watch(address: string): (bytes: Uint8Array) => void {
    const parser = new ReplyParser((bytes) => Buffer.from(bytes).toString('latin1'));
    return (bytes) => {
      for (const [key, expiry] of this.expiries) if (expiry < now()) this.expiries.delete(key);
      for (const reply of parser.push(bytes)) {
        const port = passivePort(reply) ?? 0;
        if (port >= 1024) this.expiries.set(`${address} ${port}`, now() + passLifetimeMs);
      }
    };
  }

  claim(address: string, port: number): boolean {
    const key = `${address} ${port}`;
    return (this.expiries.get(key) ?? 0) > now() && this.expiries.delete(key);
  }
}

async function connectToAny(addresses: readonly string[], port: number): Promise<TcpLink> {
  let firstError: unknown;
  for (const address of addresses) {
    try {
      return await within(connectMs, undefined, (signal) => TcpLink.connect(address, port, signal));
    } catch (error) {
      firstError ??= error;
    }
  }
  throw new Error(`the relay cannot reach the target: ${messageOf(firstError)}`);
}

async function pump(from: Connection, to: Connection, inspect?: (bytes: Uint8Array) => void): Promise<void> {
  for (let bytes = await from.read(); bytes; bytes = await from.read()) {
    inspect?.(bytes);
    // When `to` has broken, the other pump still delivers what it had sent, and then closes.
    for (let at = 0; at < bytes.length; at += step) await to.write(bytes.subarray(at, at + step));
  }
  if (from.failure) to.abort();
  else to.close();
}

/** Joins a page to a server until either leaves. It rejects if the server cannot be reached. */
export async function tunnelTcp(
  page: WebSocket,
  addresses: readonly string[],
  port: number,
  dataPorts: DataPorts | undefined,
): Promise<void> {
  const pageLink = new WebSocketLink(page, { localPort: 0, remoteAddress: '', remotePort: 0 });
  const serverLink = await connectToAny(addresses, port);
  const { localPort, remoteAddress } = serverLink.endpoints;
  page.send(JSON.stringify({ localPort, remoteAddress } satisfies Greeting));
  const [near, far] = [new Connection(pageLink), new Connection(serverLink)];
  await Promise.all([pump(near, far), pump(far, near, dataPorts?.watch(remoteAddress))]);
}
