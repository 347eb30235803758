import { formatAddress, parseAddress, unbracketed } from '../../../address/address-text.js';
import type { Target } from '../../../relay/protocol.js';
import { addressesOf } from '../names.js';

/** A listed target. Names are resolved once, at the start: a name that a page sends is never looked up. */
export interface ResolvedTarget extends Target {
  readonly addresses: readonly string[];
}

/** Reads `host:port` or `host:first-last`. */
export async function resolveTarget(text: string): Promise<ResolvedTarget> {
  const [, host, first, last = first] = /^([^\s:/*]+|\[.+\]):(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  const [firstPort, lastPort] = [Number(first), Number(last)];
  if (!(firstPort >= 1 && firstPort <= lastPort && lastPort <= 0xffff)) {
    throw new Error(`"${text}" is not a target: write host:port or host:first-last`);
  }
  const name = unbracketed(host).toLowerCase();
  const literal = parseAddress(name);
  const addresses = literal ? [formatAddress(literal)] : await addressesOf(name);
  return { hosts: [name, ...addresses], addresses, firstPort, lastPort };
}

/** The addresses to try for a host that `target` lists. */
export function addressesFor(target: ResolvedTarget, host: string): readonly string[] {
  return target.addresses.includes(host) ? [host] : target.addresses;
}
