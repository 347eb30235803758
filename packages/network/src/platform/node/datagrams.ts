import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { isIP, isIPv4 } from 'node:net';
import { now } from '@sfml-ts/system/internal';
import { plainAddress } from '../../address/address-text.js';
import type { DatagramLink, DatagramReceiver } from '../../transport/link.js';
import { addressesOf } from './names.js';

const nameLifetimeMs = 30_000;

export async function bind(host: string, port: number, receiver: DatagramReceiver): Promise<DatagramLink> {
  const [local] = await addressesOf(host);
  const isV4 = isIPv4(local);
  const socket = createSocket({
    type: isV4 ? 'udp4' : 'udp6',
    // Only literals get here. Answering at once puts a datagram on the wire before `send` returns.
    lookup: (address, _options, callback) => callback(null, address, isV4 ? 4 : 6),
  });
  socket.on('message', (bytes, from) => receiver(bytes, plainAddress(from.address), from.port));
  try {
    const listening = once(socket, 'listening');
    socket.bind({ address: local, port, exclusive: true });
    await listening;
  } catch (error) {
    socket.close();
    throw error;
  }
  // Windows reports a datagram that was refused elsewhere as an error here. The socket stays good.
  socket.unref().on('error', () => undefined);
  socket.setBroadcast(true);

  // A game sends to one name many times a second.
  let lastName = { name: '', expiry: 0, addresses: Promise.resolve<string[]>([]) };
  const resolve = async (name: string): Promise<string> => {
    if (name !== lastName.name || now() > lastName.expiry) {
      const entry = (lastName = { name, expiry: now() + nameLifetimeMs, addresses: addressesOf(name) });
      entry.addresses.catch(() => (entry.expiry = 0));
    }
    const addresses = await lastName.addresses;
    return addresses.find((address) => isIPv4(address) === isV4) ?? addresses[0];
  };

  let sending = 0;
  let isClosed = false;
  const closeIfIdle = (): void => void (isClosed && sending === 0 && socket.close());
  return {
    localPort: socket.address().port,
    async send(bytes, remote, remotePort): Promise<void> {
      if (isClosed) throw new Error('the socket was unbound');
      sending++;
      try {
        const address = isIP(remote) ? remote : await resolve(remote);
        if (isV4 && !isIPv4(address))
          throw new Error('the socket is IPv4: bind it to IpAddress.AnyV6 to reach both');
        const target = !isV4 && isIPv4(address) ? `::ffff:${address}` : address;
        await new Promise<void>((sent, fail) => {
          socket.send(bytes, remotePort, target, (error) => (error ? fail(error) : sent()));
        });
      } finally {
        sending--;
        closeIfIdle();
      }
    },
    close(): void {
      if (isClosed) return;
      isClosed = true;
      closeIfIdle();
    },
  };
}
