import { platform } from '#platform';
import { err, SfmlError, Time } from '@sfml-ts/system';
import { messageOf, millisecondsOf } from '@sfml-ts/system/internal';
import { within } from '../transport/deadline.js';
import { formatAddress, parseAddress } from './address-text.js';

/** The two families of addresses. */
export enum IpAddressType {
  IpV4,
  IpV6,
}

/** An address, an address literal or a host name. */
export type AddressLike = IpAddress | string;

let publicAddressService: URL | undefined;

/**
 * An IPv4 or IPv6 address. It is immutable.
 *
 * @example
 * ```ts
 * const printer = new IpAddress(192, 168, 1, 56);
 * const server = await IpAddress.resolve('example.com');
 * console.log(`${printer}`, server?.isV4());
 * ```
 */
export class IpAddress {
  /** The two families of addresses. */
  static readonly Type = IpAddressType;
  /** No address. */
  static readonly None: IpAddress = new IpAddress();
  /** `0.0.0.0`: to listen on every IPv4 interface. */
  static readonly Any: IpAddress = new IpAddress(0);
  /** `127.0.0.1`. */
  static readonly LocalHost: IpAddress = new IpAddress(127, 0, 0, 1);
  /** `255.255.255.255`: to send a datagram to the whole local network. */
  static readonly Broadcast: IpAddress = new IpAddress(255, 255, 255, 255);
  /** The same as {@link IpAddress.Any}. */
  static readonly AnyV4: IpAddress = IpAddress.Any;
  /** The same as {@link IpAddress.LocalHost}. */
  static readonly LocalHostV4: IpAddress = IpAddress.LocalHost;
  /** The same as {@link IpAddress.Broadcast}. */
  static readonly BroadcastV4: IpAddress = IpAddress.Broadcast;
  /** `::`: to listen on every interface, IPv4 ones included. */
  static readonly AnyV6: IpAddress = new IpAddress('::');
  /** `::1`. */
  static readonly LocalHostV6: IpAddress = new IpAddress('::1');

  private readonly bytes: readonly number[];
  private readonly text: string;

  /** Makes {@link IpAddress.None}. */
  constructor();
  /** From a literal or `'localhost'`. Other text gives `None`: names need {@link IpAddress.resolve}. */
  constructor(address: string);
  /** From the 32-bit number that {@link IpAddress.toInteger} gives, or from 4 or 16 bytes. */
  constructor(address: number | ArrayLike<number>);
  /** From the four numbers of an IPv4 address. */
  constructor(byte0: number, byte1: number, byte2: number, byte3: number);
  constructor(first?: string | number | ArrayLike<number>, ...rest: number[]) {
    if (first === undefined) this.bytes = [];
    else if (typeof first === 'string') this.bytes = bytesOfText(first);
    else if (typeof first !== 'number') this.bytes = checkBytes(Array.from(first));
    else if (rest.length > 0) this.bytes = checkBytes([first, ...rest]);
    else this.bytes = [first >>> 24, (first >>> 16) & 0xff, (first >>> 8) & 0xff, first & 0xff];
    this.text = this.bytes.length > 0 ? formatAddress(this.bytes) : '0.0.0.0';
  }

  /** Parses a literal, or gives `undefined`. It asks no name server. */
  static fromString(address: string): IpAddress | undefined {
    const bytes = parseAddress(address);
    return bytes && new IpAddress(bytes);
  }

  /** The address of a literal or host name, IPv4 if it has one; `undefined` if it has none. */
  static async resolve(address: string, timeout = Time.Zero): Promise<IpAddress | undefined> {
    const literal = IpAddress.fromString(address);
    if (literal || address === '') return literal;
    try {
      const [first] = await within(millisecondsOf(timeout), undefined, (signal) =>
        platform.lookUp(address, [], signal),
      );
      return first === undefined ? undefined : IpAddress.fromString(first);
    } catch (error) {
      err(`Failed to resolve "${address}": ${messageOf(error)}`);
      return undefined;
    }
  }

  /** This computer's address on its local network; `None` in browsers, which keep it secret. */
  static getLocalAddress(type = IpAddressType.IpV4): IpAddress {
    const address = platform.localAddress(type === IpAddressType.IpV6);
    return IpAddress.fromString(address ?? '') ?? IpAddress.None;
  }

  /**
   * Names the HTTP or HTTPS URL that {@link IpAddress.getPublicAddress} asks: one that answers with the
   * caller's address as plain text. There is none until you set one.
   */
  static setPublicAddressService(service: string | URL | undefined): void {
    if (service !== undefined && !(/^https?:/i.test(`${service}`) && URL.canParse(service))) {
      throw new SfmlError('INVALID_ARGUMENT', `The service "${service}" is not an http:// or https:// URL`);
    }
    publicAddressService = service === undefined ? undefined : new URL(service);
  }

  /** This computer's address as the internet sees it; or `None`, with the cause reported through `err`. */
  static async getPublicAddress(
    timeout = Time.Zero,
    options: { signal?: AbortSignal } = {},
  ): Promise<IpAddress> {
    try {
      const url = publicAddressService;
      if (!url) throw new Error('name a service with IpAddress.setPublicAddressService first');
      const { status, body } = await within(millisecondsOf(timeout), options.signal, (signal) =>
        platform.sendHttp(
          {
            origin: url.origin,
            uri: url.pathname + url.search,
            method: 'GET',
            version: '1.1',
            fields: new Map(),
          },
          { signal, followRedirects: true, maxBodySize: 1024 },
        ),
      );
      const address = status === 200 && IpAddress.fromString(new TextDecoder().decode(body).trim());
      if (!address) throw new Error(`${url.href} answered with status ${status} and no address`);
      return address;
    } catch (error) {
      err(`Failed to get the public address: ${messageOf(error)}`);
      return IpAddress.None;
    }
  }

  /** Such as `192.168.1.56` or `2001:db8::1`. `None` gives `0.0.0.0`. */
  toString(): string {
    return this.text;
  }

  /** An IPv4 address as an unsigned 32-bit number; 0 for `None`. It throws for an IPv6 address. */
  toInteger(): number {
    if (this.isV6()) throw new SfmlError('INVALID_STATE', `${this.text} is an IPv6 address: use toBytes()`);
    return this.bytes.reduce((sum, byte) => sum * 256 + byte, 0);
  }

  /** The 4 or 16 bytes, in network order; none for `None`. */
  toBytes(): Uint8Array {
    return Uint8Array.from(this.bytes);
  }

  /** The family. */
  getType(): IpAddressType {
    return this.isV6() ? IpAddressType.IpV6 : IpAddressType.IpV4;
  }

  /** Whether this is an IPv4 address. `None` is of neither family. */
  isV4(): boolean {
    return this.bytes.length === 4;
  }

  /** Whether this is an IPv6 address. */
  isV6(): boolean {
    return this.bytes.length === 16;
  }

  /** Whether `other`, an address or a literal, is the same address. */
  equals(other: AddressLike): boolean {
    const address = typeof other === 'string' ? IpAddress.fromString(other) : other;
    return address !== undefined && this.compare(address) === 0;
  }

  /** For sorting: negative, zero or positive. `None` comes first, then IPv4, then IPv6. */
  compare(other: IpAddress): number {
    const index = this.bytes.findIndex((byte, at) => byte !== other.bytes[at]);
    return this.bytes.length - other.bytes.length || (index < 0 ? 0 : this.bytes[index] - other.bytes[index]);
  }
}

export declare namespace IpAddress {
  /** The two families of addresses. */
  type Type = IpAddressType;
}

function bytesOfText(text: string): number[] {
  const bytes = parseAddress(text.toLowerCase() === 'localhost' ? '127.0.0.1' : text);
  if (!bytes && text !== '') err(`"${text}" is not an IP address. For a host name, use IpAddress.resolve.`);
  return bytes ?? [];
}

function checkBytes(bytes: number[]): number[] {
  if ((bytes.length === 4 || bytes.length === 16) && bytes.every((byte) => byte === (byte & 0xff)))
    return bytes;
  throw new SfmlError('INVALID_ARGUMENT', `An address is 4 or 16 numbers from 0 to 255, not [${bytes}]`);
}
