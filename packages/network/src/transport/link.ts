import type { BytesLike } from '@sfml-ts/system';

/** What a link tells the one that uses it. */
export interface LinkReceiver {
  /** The bytes are valid only during the call. */
  onData(bytes: Uint8Array): void;
  /** Some of what was written has left. */
  onDrain(): void;
  /** The peer will send no more, though it may still receive. */
  onEnd(): void;
  /** The peer takes no more, though what it sent before may still be on its way. */
  onWriteFailure(): void;
  /** Nothing more passes either way. */
  onClose(failure: Error | undefined): void;
}

/** Who is at the two ends of a link. */
export interface Endpoints {
  readonly localPort: number;
  /** Empty where the platform does not tell. */
  readonly remoteAddress: string;
  readonly remotePort: number;
}

/** The client's side of a TLS handshake. */
export interface TlsClientSettings {
  readonly hostname: string;
  readonly verify: boolean;
  /** Trusted in place of the usual authorities. */
  readonly certificates?: string | BytesLike;
  /** A secured link whose session this one continues, as FTPS servers demand of data connections. */
  readonly sessionOf?: Link;
}

/** The server's side of a TLS handshake. */
export interface TlsServerSettings {
  readonly certificates: string | BytesLike;
  readonly privateKey: string | BytesLike;
  readonly password?: string;
}

export type TlsSettings = TlsClientSettings | TlsServerSettings;

/** A platform's reliable byte stream. It never keeps the process alive while it is idle. */
export interface Link {
  readonly endpoints: Endpoints;
  /** Nothing is read before this is called. */
  start(receiver: LinkReceiver): void;
  /** Takes a copy of the bytes. */
  write(bytes: Uint8Array): void;
  /** Whether the writer should wait for `onDrain`. */
  isFull(): boolean;
  setPaused(isPaused: boolean): void;
  /** Closes once all that was written has left. */
  end(): void;
  /** Closes at once, in a way that the peer sees as a failure. */
  abort(): void;
  /** Encrypts from here on, and gives the cipher suite. `takeUnread` gives back what was read too early. */
  startTls(settings: TlsSettings, takeUnread: () => Uint8Array): Promise<string>;
}

/** Takes one datagram. The bytes are the receiver's to keep. */
export type DatagramReceiver = (bytes: Uint8Array, address: string, port: number) => void;

/** A platform's bound UDP socket. It never keeps the process alive while it is idle. */
export interface DatagramLink {
  readonly localPort: number;
  /** The bytes become the link's. */
  send(bytes: Uint8Array<ArrayBuffer>, host: string, port: number): Promise<void>;
  close(): void;
}
