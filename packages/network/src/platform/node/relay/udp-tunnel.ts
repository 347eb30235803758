import type { WebSocket } from 'ws';
import { findTarget, unwrapDatagram, wrapDatagram, type Greeting } from '../../../relay/protocol.js';
import { bind } from '../datagrams.js';
import { addressesFor, type ResolvedTarget } from './targets.js';

const largestBacklog = 1 << 20;
const mostSending = 1024;

/** The narrowest local address from which all targets can be reached. */
function localAddressFor(targets: readonly ResolvedTarget[]): string {
  const addresses = targets.map((target) => target.addresses[0]);
  if (addresses.every((address) => address.startsWith('127.'))) return '127.0.0.1';
  if (addresses.every((address) => address === '::1')) return '::1';
  return addresses.some((address) => address.includes(':')) ? '::' : '0.0.0.0';
}

/** Gives a page a UDP port of its own, which exchanges datagrams with the targets and with no one else. */
export async function tunnelUdp(page: WebSocket, targets: readonly ResolvedTarget[]): Promise<void> {
  if (targets.length === 0) throw new Error('the relay lists no UDP target');
  const link = await bind(localAddressFor(targets), 0, (bytes, address, port) => {
    if (findTarget(targets, address, port) && page.bufferedAmount < largestBacklog) {
      page.send(wrapDatagram(bytes, address, port));
    }
  });
  if (page.readyState !== page.OPEN) return link.close();
  let sending = 0;
  page.on('close', () => link.close());
  page.on('message', (message: Buffer) => {
    const datagram = unwrapDatagram(message);
    const target = datagram && findTarget(targets, datagram.host, datagram.port);
    if (!target || sending >= mostSending) return;
    const settle = (): void => void sending--;
    sending++;
    link.send(datagram.bytes, addressesFor(target, datagram.host)[0], datagram.port).then(settle, settle);
  });
  const listed = targets.map(({ hosts, firstPort, lastPort }) => ({ hosts, firstPort, lastPort }));
  page.send(JSON.stringify({ localPort: link.localPort, targets: listed } satisfies Greeting));
}
