const decimalByte = /^(0|[1-9]\d{0,2})$/;
const hexGroup = /^[\da-f]{1,4}$/i;

function parseV4(text: string): number[] | undefined {
  const parts = text.split('.');
  const isValid = parts.length === 4 && parts.every((part) => decimalByte.test(part) && Number(part) < 256);
  return isValid ? parts.map(Number) : undefined;
}

function parseGroups(text: string, mayEndInV4: boolean): number[] | undefined {
  const groups = text === '' ? [] : text.split(':');
  const tail = mayEndInV4 && text.includes('.') ? parseV4(groups.pop() ?? '') : [];
  if (!tail || !groups.every((group) => hexGroup.test(group))) return undefined;
  return groups.flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 0xff]).concat(tail);
}

function parseV6(text: string): number[] | undefined {
  const halves = text.split('::');
  const [head, tail] = halves.map((half, index) => parseGroups(half, index === halves.length - 1));
  if (halves.length === 1) return head?.length === 16 ? head : undefined;
  if (halves.length > 2 || !head || !tail || head.length + tail.length > 14) return undefined;
  return [...head, ...new Array<number>(16 - head.length - tail.length).fill(0), ...tail];
}

/** The 4 or 16 bytes of an address literal. An IPv6 one may stand in brackets. */
export function parseAddress(text: string): number[] | undefined {
  return text.includes(':') ? parseV6(unbracketed(text)) : parseV4(text);
}

/** The usual text of 4 or 16 bytes; for IPv6, the one that RFC 5952 recommends. */
export function formatAddress(bytes: readonly number[]): string {
  if (bytes.length === 4) return bytes.join('.');
  const groups = Array.from({ length: 8 }, (_, index) => (bytes[2 * index] << 8) | bytes[2 * index + 1]);
  let [bestStart, bestLength, length] = [0, 0, 0];
  groups.forEach((group, index) => {
    length = group === 0 ? length + 1 : 0;
    if (length > bestLength) [bestStart, bestLength] = [index + 1 - length, length];
  });
  if (bestStart === 0 && bestLength === 5 && groups[5] === 0xffff)
    return `::ffff:${bytes.slice(12).join('.')}`;
  const hex = groups.map((group) => group.toString(16));
  if (bestLength < 2) return hex.join(':');
  return `${hex.slice(0, bestStart).join(':')}::${hex.slice(bestStart + bestLength).join(':')}`;
}

/** A peer's address as the system reports it, without a zone, and as IPv4 if it only reached an IPv6 socket. */
export function plainAddress(reported: string): string {
  return reported.replace(/^::ffff:(?=\d+\.)|%.*$/gi, '');
}

/** A host as it stands in a URL or before a port. */
export function bracketed(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}

/** The reverse of {@link bracketed}. */
export function unbracketed(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}
