import type { DnsRecords } from '../address/dns.js';
import type { LocalFile } from '../ftp/local-file.js';
import type { HttpMessage, HttpReply, HttpSettings } from '../http/exchange.js';
import type { TcpListenOptions } from '../socket/tcp-listener.js';
import type { DatagramLink, DatagramReceiver, Link } from '../transport/link.js';

/** A listening port. It never keeps the process alive. */
export interface Port {
  readonly localPort: number;
  close(): void;
}

/** What differs between Node and browsers. Failures are rejections that give only the cause. */
export interface Platform {
  /** Whether there are real sockets, name look-ups and TLS. */
  readonly hasSockets: boolean;
  /** Counts the reasons to keep the process alive. */
  holdProcess(change: 1 | -1): void;
  /** Calls back when the program next waits for the event loop, or exits. */
  afterTurn(callback: () => void): void;

  /** `host` may be a `ws://` or `wss://` URL. */
  connect(host: string, port: number, signal: AbortSignal): Promise<Link>;
  listen(host: string, port: number, options: TcpListenOptions, onLink: (link: Link) => void): Promise<Port>;
  bind(host: string, port: number, receiver: DatagramReceiver, onLost: () => void): Promise<DatagramLink>;
  setRelay(url: URL | undefined): void;

  /** IPv4 first; empty for an unknown name. */
  lookUp(hostname: string, servers: readonly string[], signal: AbortSignal): Promise<string[]>;
  queryRecords<Kind extends keyof DnsRecords>(
    kind: Kind,
    hostname: string,
    servers: readonly string[],
    signal: AbortSignal,
  ): Promise<DnsRecords[Kind][]>;
  setNameServers(servers: readonly string[]): void;
  localAddress(isV6: boolean): string | undefined;

  sendHttp(message: HttpMessage, settings: HttpSettings): Promise<HttpReply>;
  /** Opens the file that a download goes to. */
  createDownload(directory: string | URL, name: string, resume: boolean): Promise<LocalFile>;
}
