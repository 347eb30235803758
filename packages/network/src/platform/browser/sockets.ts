import { SfmlError } from '@sfml-ts/system';
import { bracketed, parseAddress, unbracketed } from '../../address/address-text.js';
import { findTarget, unwrapDatagram, wrapDatagram, type Greeting } from '../../relay/protocol.js';
import { unlessAborted, within } from '../../transport/deadline.js';
import type { DatagramLink, DatagramReceiver, Link } from '../../transport/link.js';
import { normalClosure, offeredProtocols, WebSocketLink } from '../../transport/web-socket-link.js';
import { webSocketUrl } from '../../transport/web-socket-url.js';

const bindMs = 30_000;
const largestDatagramBacklog = 1 << 20;

let relay: URL | undefined;

export function setRelay(url: URL | undefined): void {
  relay = url;
}

/** Opens a WebSocket and waits for `until`: its opening, or a relay's greeting. */
async function open(url: URL, until: 'open' | 'message', signal: AbortSignal): Promise<[WebSocket, Event]> {
  signal.throwIfAborted();
  const socket = new WebSocket(url, offeredProtocols);
  socket.binaryType = 'arraybuffer';
  const ready = new Promise<Event>((resolve, reject) => {
    socket.addEventListener(until, resolve, { once: true });
    socket.addEventListener('close', ({ reason }) => {
      // Browsers keep the cause from the page.
      reject(
        new Error(
          reason || `${url.origin} is down, takes no WebSockets, or does not list ${location.origin}`,
        ),
      );
    });
  });
  try {
    return [socket, await unlessAborted(ready, signal)];
  } catch (error) {
    socket.close();
    throw error;
  }
}

async function openThrough(
  base: URL,
  query: Record<string, string>,
  signal: AbortSignal,
): Promise<[WebSocket, Greeting]> {
  const url = new URL(base);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  const [socket, event] = await open(url, 'message', signal);
  try {
    return [socket, JSON.parse((event as MessageEvent<string>).data) as Greeting];
  } catch {
    socket.close();
    throw new Error(`${url.origin} is not an sfml-relay`);
  }
}

/** A secure page may open plain WebSockets only to its own computer. */
function directUrl(host: string, port: number): URL {
  if (/[/\\?#@]/.test(host)) throw new Error(`"${host}" is not a host name`);
  const isPlain = location.protocol !== 'https:' || /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
  return new URL(`${isPlain ? 'ws' : 'wss'}://${bracketed(host)}:${port}/`);
}

export async function connect(host: string, remotePort: number, signal: AbortSignal): Promise<Link> {
  const named = webSocketUrl(host, remotePort);
  if (relay && !named) {
    const [socket, greeting] = await openThrough(relay, { tcp: host, port: String(remotePort) }, signal);
    const { localPort, remoteAddress = '' } = greeting;
    return new WebSocketLink(socket, { localPort, remoteAddress, remotePort });
  }
  const url = named ?? directUrl(host, remotePort);
  const [socket] = await open(url, 'open', signal);
  const name = url.hostname === 'localhost' ? '127.0.0.1' : unbracketed(url.hostname);
  return new WebSocketLink(socket, {
    localPort: 0,
    remoteAddress: parseAddress(name) ? name : '',
    remotePort,
  });
}

export async function bind(
  _host: string,
  port: number,
  receiver: DatagramReceiver,
  onLost: () => void,
): Promise<DatagramLink> {
  const base = relay;
  if (!base) throw new SfmlError('UNAVAILABLE', 'a page has no UDP: run sfml-relay and call Socket.setRelay');
  if (port !== 0) throw new SfmlError('UNAVAILABLE', 'a page cannot choose its port: bind to Socket.AnyPort');
  const [socket, { localPort, targets = [] }] = await within(bindMs, undefined, (signal) =>
    openThrough(base, { udp: '' }, signal),
  );
  socket.addEventListener('close', onLost);
  socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
    const datagram = unwrapDatagram(new Uint8Array(data));
    if (datagram) receiver(datagram.bytes, datagram.host, datagram.port);
  });
  return {
    localPort,
    async send(bytes, host, remotePort): Promise<void> {
      if (!findTarget(targets, host, remotePort)) throw new Error('the relay does not list that target');
      // As on any crowded path, a datagram is dropped rather than queued without end.
      if (socket.bufferedAmount < largestDatagramBacklog) socket.send(wrapDatagram(bytes, host, remotePort));
    },
    close: () => socket.close(normalClosure),
  };
}
