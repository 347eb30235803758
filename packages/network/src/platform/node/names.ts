import { promises as dns } from 'node:dns';
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { DnsRecords } from '../../address/dns.js';
import { unlessAborted } from '../../transport/deadline.js';

let chosenServers: readonly string[] = [];

export function setNameServers(servers: readonly string[]): void {
  chosenServers = servers;
}

/** A name with no such record is an answer, not a failure. */
function noRecords(error: NodeJS.ErrnoException): never[] {
  if (error.code === 'ENOTFOUND' || error.code === 'ENODATA') return [];
  throw error;
}

async function withResolver<T>(
  servers: readonly string[],
  signal: AbortSignal,
  ask: (resolver: dns.Resolver) => Promise<T>,
): Promise<T> {
  const resolver = new dns.Resolver();
  const asked = servers.length > 0 ? servers : chosenServers;
  if (asked.length > 0) resolver.setServers(asked);
  try {
    return await unlessAborted(ask(resolver), signal);
  } finally {
    resolver.cancel();
  }
}

export async function lookUp(
  hostname: string,
  servers: readonly string[],
  signal: AbortSignal,
): Promise<string[]> {
  if (isIP(hostname)) return [hostname];
  // RFC 6761: this name is never sent to a server.
  if (/^localhost\.?$/i.test(hostname)) return ['127.0.0.1', '::1'];
  if (servers.length + chosenServers.length === 0) {
    const found = await unlessAborted(dns.lookup(hostname, { all: true }).catch(noRecords), signal);
    return [...new Set(found.sort((a, b) => a.family - b.family).map(({ address }) => address))];
  }
  return withResolver(servers, signal, async (resolver) => {
    const queries = [resolver.resolve4(hostname), resolver.resolve6(hostname)].map((one) =>
      one.catch(noRecords),
    );
    const answers = await Promise.allSettled(queries);
    const found = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
    return found.length > 0 ? found : (await Promise.all(queries)).flat();
  });
}

/** Like {@link lookUp}, but an unknown name is a failure. */
export async function addressesOf(host: string, signal = new AbortController().signal): Promise<string[]> {
  const addresses = await lookUp(host, [], signal);
  if (addresses.length === 0) throw new Error(`the host "${host}" is unknown`);
  return addresses;
}

const queries: {
  [Kind in keyof DnsRecords]: (resolver: dns.Resolver, name: string) => Promise<DnsRecords[Kind][]>;
} = {
  NS: (resolver, name) => resolver.resolveNs(name),
  TXT: (resolver, name) => resolver.resolveTxt(name),
  MX: async (resolver, name) =>
    (await resolver.resolveMx(name)).map(({ exchange, priority }) => ({ exchange, preference: priority })),
  SRV: async (resolver, name) =>
    (await resolver.resolveSrv(name)).map(({ name: target, port, weight, priority }) => ({
      target,
      port,
      weight,
      priority,
    })),
};

export function queryRecords<Kind extends keyof DnsRecords>(
  kind: Kind,
  hostname: string,
  servers: readonly string[],
  signal: AbortSignal,
): Promise<DnsRecords[Kind][]> {
  return withResolver(servers, signal, (resolver) => queries[kind](resolver, hostname).catch(noRecords));
}

/** The interface of the default route, where the system tells it in a file. */
function defaultInterface(): string {
  try {
    return /^(\S+)\t00000000\t/m.exec(readFileSync('/proc/net/route', 'utf8'))?.[1] ?? '';
  } catch {
    return '';
  }
}

export function localAddress(isV6: boolean): string {
  const interfaces = networkInterfaces();
  const found = [interfaces[defaultInterface()], ...Object.values(interfaces)]
    .flatMap((addresses) => addresses ?? [])
    .find(({ family, internal, scopeid }) => family === (isV6 ? 'IPv6' : 'IPv4') && !internal && !scopeid);
  return found?.address ?? (isV6 ? '::1' : '127.0.0.1');
}
