import { webSocketUrl } from '../../transport/web-socket-url.js';
import type { Platform } from '../platform.js';
import { bind } from './datagrams.js';
import { listen } from './listen.js';
import { localAddress, lookUp, queryRecords, setNameServers } from './names.js';
import { afterTurn, holdProcess } from './process.js';
import { TcpLink } from './tcp-link.js';

// TLS, zlib and WebSockets are slow to load, so they wait for their first use.
export const platform: Platform = {
  hasSockets: true,
  holdProcess,
  afterTurn,
  async connect(host, port, signal) {
    const url = webSocketUrl(host, port);
    if (!url) return TcpLink.connect(host, port, signal);
    return (await import('./web-sockets.js')).connectWebSocket(url, signal);
  },
  listen,
  bind,
  setRelay: () => undefined,
  lookUp,
  queryRecords,
  setNameServers,
  localAddress,
  sendHttp: async (...request) => (await import('./http.js')).sendHttp(...request),
  createDownload: async (...file) => (await import('./download-file.js')).createDownload(...file),
};
