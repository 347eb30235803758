/** The URL that a `connect` to `address` means, if it is a `ws://` or `wss://` one. A port in the URL wins. */
export function webSocketUrl(address: string, port: number): URL | undefined {
  if (!/^wss?:\/\//i.test(address)) return undefined;
  const url = new URL(address);
  if (!/^wss?:\/\/[^/?#]*:\d+([/?#]|$)/i.test(address)) url.port = String(port);
  return url;
}
