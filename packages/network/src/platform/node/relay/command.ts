import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { messageOf } from '@sfml-ts/system/internal';
import { startRelay, type RelaySettings } from './relay.js';

const usage = `Usage: sfml-relay --origin URL (--tcp | --udp | --ftp) HOST:PORT ...

Carries the TCP, UDP and FTP of web pages to ordinary servers.
In the page, call Socket.setRelay('ws://127.0.0.1:8765').

  --origin URL           Pages that may connect, such as https://example.com or http://localhost:*
  --tcp HOST:PORT        A TCP server that they may reach. PORT may be a range: 5000-5010
  --udp HOST:PORT        A UDP server
  --ftp HOST:PORT        An FTP server, with the data ports that it announces
  --host ADDRESS         The address to listen on (127.0.0.1)
  --port PORT            The port to listen on (8765; 0 picks a free one)
  --cert FILE            With --key, serves wss:// from these PEM files
  --key FILE
  --max-connections N    The most sockets at once (1024)
  --help

--origin, --tcp, --udp and --ftp may be repeated. Whatever is not listed is refused.`;

function wholeNumber(name: string, text: string, lowest: number, highest: number): number {
  if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest) return Number(text);
  throw new Error(`--${name} must be a whole number from ${lowest} to ${highest}, not "${text}"`);
}

function parseSettings(args: string[]): RelaySettings | undefined {
  const one = { type: 'string' } as const;
  const many = { type: 'string', multiple: true } as const;
  const help = { type: 'boolean', short: 'h' } as const;
  const lists = { origin: many, tcp: many, udp: many, ftp: many };
  const { values } = parseArgs({
    args,
    options: { ...lists, host: one, port: one, cert: one, key: one, 'max-connections': one, help },
  });
  if (values.help) return undefined;

  const { origin: origins = [], tcp = [], udp = [], ftp = [], host = '127.0.0.1', cert, key } = values;
  if (origins.length === 0) throw new Error('list the pages that may connect, with --origin');
  if (tcp.length + udp.length + ftp.length === 0)
    throw new Error('list a target, with --tcp, --udp or --ftp');
  if (host === '') throw new Error('--host is empty');
  if ((cert === undefined) !== (key === undefined)) throw new Error('--cert and --key go together');
  return {
    origins,
    tcp,
    udp,
    ftp,
    host,
    port: wholeNumber('port', values.port ?? '8765', 0, 0xffff),
    maxConnections: wholeNumber('max-connections', values['max-connections'] ?? '1024', 1, 1_000_000),
    tls:
      cert !== undefined && key !== undefined
        ? { cert: readFileSync(cert), key: readFileSync(key) }
        : undefined,
    log: (message) => console.error(message),
  };
}

/** Runs `sfml-relay`. */
export async function runRelayCommand(args: string[]): Promise<void> {
  try {
    const settings = parseSettings(args);
    console.log(settings ? `Relaying on ${await startRelay(settings)}` : usage);
  } catch (error) {
    console.error(`sfml-relay: ${messageOf(error)}\nSee sfml-relay --help.`);
    process.exitCode = 1;
  }
}
