import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Socket } from 'node:net';
import { WebSocket, WebSocketServer } from 'ws';
import { unlessAborted } from '../../transport/deadline.js';
import {
  flowControlProtocol,
  largestMessage,
  offeredProtocols,
  WebSocketLink,
} from '../../transport/web-socket-link.js';
import { endpointsOf, firstCause, keepAliveMs, lookupWith } from './tcp-link.js';

/** Makes an HTTP server take WebSockets from the requests that `isAllowed` passes, and refuse all else. */
export function acceptWebSockets(
  isAllowed: (request: IncomingMessage) => boolean,
  onWebSocket: (socket: WebSocket, request: IncomingMessage) => void,
  server: Server = createServer(),
): Server {
  const upgrader = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: largestMessage,
    handleProtocols: (offered) => [flowControlProtocol, 'binary'].find((name) => offered.has(name)) ?? false,
    verifyClient: ({ req }, answer) => answer(isAllowed(req), 403),
  });
  server.on('request', (_request, response) => {
    response
      .writeHead(426, { connection: 'close', upgrade: 'websocket' })
      .end('This port takes WebSockets.\n');
  });
  return server.on('upgrade', (request, socket, head) => {
    upgrader.handleUpgrade(request, socket, head, (webSocket) => {
      request.socket.setKeepAlive(true, keepAliveMs);
      // An error is followed by a close, which is where it is handled.
      onWebSocket(
        webSocket.on('error', () => undefined),
        request,
      );
    });
  });
}

/** Connects to a `ws://` or `wss://` URL. */
export async function connectWebSocket(url: URL, signal: AbortSignal): Promise<WebSocketLink> {
  const options = { perMessageDeflate: false, lookup: lookupWith(signal) };
  const webSocket = new WebSocket(url, offeredProtocols, options);
  const opened = new Promise<WebSocketLink>((resolve, reject) => {
    webSocket.on('error', reject).once('upgrade', (response) => {
      const socket: Socket = response.socket.unref();
      webSocket.once('open', () => resolve(new WebSocketLink(webSocket, endpointsOf(socket))));
    });
  });
  try {
    return await unlessAborted(opened, signal);
  } catch (error) {
    webSocket.terminate();
    throw firstCause(error as Error);
  }
}
