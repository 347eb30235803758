import { Packet, TcpListener, TcpSocket } from '@sfml-ts/network';

const [listener, client, peer] = [new TcpListener(), new TcpSocket(), new TcpSocket()];
await listener.listen(0, '127.0.0.1');
await Promise.all([client.connect('127.0.0.1', listener.getLocalPort()), listener.accept(peer)]);
await client.send(new Packet().writeString('hello'));
const packet = new Packet();
await peer.receive(packet);
const native = process.report.getReport().sharedObjects.filter((file) => /sdl|koffi|\.node$/i.test(file));
console.log(JSON.stringify({ received: packet.readString(), native }));
for (const socket of [listener, client, peer]) socket.dispose();
