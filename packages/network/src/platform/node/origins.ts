import { SfmlError } from '@sfml-ts/system';

function originOf(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && url.host !== '' && /^\/?$/.test(url.pathname) && !url.host.includes('*') ? url : undefined;
}

/** Turns a list of origins into a test of a request's `Origin` field. It throws for an entry that is no origin. */
export function originFilter(allowed: readonly string[]): (origin: string) => boolean {
  const tests = allowed.map((entry): ((origin: URL | undefined) => boolean) => {
    if (entry === '*') return () => true;
    const isAnyPort = entry.endsWith(':*');
    const listed = originOf(isAnyPort ? entry.slice(0, -2) : entry);
    if (!listed) {
      throw new SfmlError('INVALID_ARGUMENT', `"${entry}" is not an origin, such as https://example.com`);
    }
    return (origin) =>
      origin?.protocol === listed.protocol &&
      origin.hostname === listed.hostname &&
      (isAnyPort || origin.port === listed.port);
  });
  return (origin) => tests.some((test) => test(originOf(origin)));
}
