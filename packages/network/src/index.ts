/**
 * Packets, sockets, HTTP and FTP.
 *
 * @module network
 */
export { Dns } from './address/dns.js';
export { IpAddress, type AddressLike } from './address/ip-address.js';
export { Ftp } from './ftp/ftp.js';
export { Http } from './http/http.js';
export { Packet } from './packet/packet.js';
export { Socket, type WaitOptions } from './socket/socket.js';
export { SocketSelector } from './socket/socket-selector.js';
export { TcpListener } from './socket/tcp-listener.js';
export { TcpSocket } from './socket/tcp-socket.js';
export { UdpSocket } from './socket/udp-socket.js';
