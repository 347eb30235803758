// Loaded before a sample whose picture is taken. It can then reach only itself: a chat must not join, and
// publish, a room that happens to be open on this machine.
import { Socket, TcpListener, TcpSocket } from '@sfml-ts/network';

const { listen } = TcpListener.prototype;
const { connect } = TcpSocket.prototype;
const listeners = new Map();

/** @type {typeof listen} */
TcpListener.prototype.listen = function (port, _address, ...rest) {
  listeners.set(port, this);
  return listen.call(this, 0, '127.0.0.1', ...rest);
};

/** @type {typeof connect} */
TcpSocket.prototype.connect = async function (_host, port, ...rest) {
  const own = listeners.get(port)?.getLocalPort();
  return own ? connect.call(this, '127.0.0.1', own, ...rest) : Socket.Status.Error;
};
