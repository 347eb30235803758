import { platform } from '#platform';
import { err, seconds, SfmlError, type Time } from '@sfml-ts/system';
import { messageOf, millisecondsOf } from '@sfml-ts/system/internal';
import { within } from '../transport/deadline.js';
import { bracketed } from './address-text.js';
import { IpAddress, type AddressLike } from './ip-address.js';

/** A host that takes a domain's mail. */
export interface DnsMxRecord {
  /** The host's name. */
  readonly exchange: string;
  /** Lower is tried first. */
  readonly preference: number;
}

/** Where a service runs. */
export interface DnsSrvRecord {
  /** The host's name. */
  readonly target: string;
  /** The service's port on that host. */
  readonly port: number;
  /** The share of clients, among records of one priority. */
  readonly weight: number;
  /** Lower is tried first. */
  readonly priority: number;
}

/** The answer to each kind of query. */
export interface DnsRecords {
  NS: string;
  MX: DnsMxRecord;
  SRV: DnsSrvRecord;
  TXT: string[];
}

/**
 * Name look-ups. `servers` are addresses, with a port if it is not 53 (`'10.0.0.2:5353'`, `'[::1]:5353'`);
 * with none, those of {@link Dns.setServers} are asked, or else the system's. `Time.Zero` sets no time limit.
 * Failures are reported through `err`.
 *
 * @example
 * ```ts
 * const [record] = await Dns.querySrv('_game._tcp.example.com');
 * if (record) await socket.connect(record.target, record.port);
 * ```
 */
export class Dns {
  /** False in browsers, which resolve names only inside `connect` and `sendRequest`. */
  static isAvailable(): boolean {
    return platform.hasSockets;
  }

  /** Names the servers for every later look-up, those of sockets, `Http` and `Ftp` too. `[]` restores the system's. */
  static setServers(servers: readonly AddressLike[]): void {
    platform.setNameServers(servers.map(serverText));
  }

  /** All addresses of a host, IPv4 first. The list is empty for an unknown name; `undefined` means no answer. */
  static async resolve(
    hostname: string,
    servers: readonly AddressLike[] = [],
    timeout: Time = seconds(1),
  ): Promise<IpAddress[] | undefined> {
    const literal = IpAddress.fromString(hostname);
    if (literal) return [literal];
    const found = await ask(hostname, servers, timeout, platform.lookUp);
    return found?.flatMap((address) => IpAddress.fromString(address) ?? []);
  }

  /** The name servers of a domain. */
  static queryNs(hostname: string, servers?: readonly AddressLike[], timeout?: Time): Promise<string[]> {
    return query('NS', hostname, servers, timeout);
  }

  /** The mail hosts of a domain. */
  static queryMx(hostname: string, servers?: readonly AddressLike[], timeout?: Time): Promise<DnsMxRecord[]> {
    return query('MX', hostname, servers, timeout);
  }

  /** The hosts of a service, named as `_service._protocol.domain`. */
  static querySrv(
    hostname: string,
    servers?: readonly AddressLike[],
    timeout?: Time,
  ): Promise<DnsSrvRecord[]> {
    return query('SRV', hostname, servers, timeout);
  }

  /** The text records of a name, each a list of strings. */
  static queryTxt(hostname: string, servers?: readonly AddressLike[], timeout?: Time): Promise<string[][]> {
    return query('TXT', hostname, servers, timeout);
  }
}

export declare namespace Dns {
  /** A host that takes a domain's mail. */
  type MxRecord = DnsMxRecord;
  /** Where a service runs. */
  type SrvRecord = DnsSrvRecord;
}

function serverText(server: AddressLike): string {
  const [, host = `${server}`, port = '53'] = /^([^:]*|\[.*\]):(\d+)$/.exec(`${server}`) ?? [];
  const address = IpAddress.fromString(host);
  if (address && !address.equals(IpAddress.Any) && Number(port) >= 1 && Number(port) <= 0xffff) {
    return `${bracketed(address.toString())}:${port}`;
  }
  throw new SfmlError(
    'INVALID_ARGUMENT',
    `The name server "${server}" is not an IP address, with or without a port`,
  );
}

async function ask<T>(
  hostname: string,
  servers: readonly AddressLike[],
  timeout: Time,
  send: (hostname: string, servers: string[], signal: AbortSignal) => Promise<T[]>,
): Promise<T[] | undefined> {
  const chosen = servers.map(serverText);
  if (hostname === '') return [];
  try {
    return await within(millisecondsOf(timeout), undefined, (signal) => send(hostname, chosen, signal));
  } catch (error) {
    err(`Failed to look up "${hostname}": ${messageOf(error)}`);
    return undefined;
  }
}

async function query<Kind extends keyof DnsRecords>(
  kind: Kind,
  hostname: string,
  servers: readonly AddressLike[] = [],
  timeout = seconds(1),
): Promise<DnsRecords[Kind][]> {
  return (await ask(hostname, servers, timeout, (...rest) => platform.queryRecords(kind, ...rest))) ?? [];
}
