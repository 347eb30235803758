import { SfmlError } from '@sfml-ts/system';
import { unbracketed } from './address-text.js';
import { IpAddress, type AddressLike } from './ip-address.js';

/** The text of an address argument. It throws for `None` and empty text, which the system takes for "any". */
export function hostOf(address: AddressLike): string {
  if (typeof address === 'string' && address !== '') return unbracketed(address);
  if (address instanceof IpAddress && (address.isV4() || address.isV6())) return address.toString();
  throw new SfmlError('INVALID_ARGUMENT', 'no address was given');
}

/** Throws unless `port` is one. Only a local port may be 0. */
export function checkPort(port: number, lowest: 0 | 1): void {
  if (Number.isInteger(port) && port >= lowest && port <= 0xffff) return;
  throw new SfmlError('INVALID_ARGUMENT', `the port must be a whole number from ${lowest} to 65535`);
}

/** The text of an address to bind to. */
export function localHostOf(address: AddressLike): string {
  if (!IpAddress.Broadcast.equals(hostOf(address))) return hostOf(address);
  throw new SfmlError('INVALID_ARGUMENT', 'the broadcast address belongs to no interface');
}
