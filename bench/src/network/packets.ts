// Usage: packets.ts stream|ping-pong COUNT [PORT]. With a port it sends; without, it listens and prints its port.
import { IpAddress, Packet, Socket, TcpListener, TcpSocket } from '@sfml-ts/network';
import { Clock } from '@sfml-ts/system';

/** 26 bytes, as a game might send for a player's move. */
function write(packet: Packet, index: number): void {
  packet.clear().writeUint32(index);
  packet.writeFloat(index % 800).writeFloat(index % 600);
  packet.writeUint16(index).writeString('player-1');
}

function digest(packet: Packet, sum: number): number {
  const numbers = packet.readUint32() + packet.readFloat() + packet.readFloat() + packet.readUint16();
  return (Math.imul(sum, 31) + numbers + packet.readString().length) | 0;
}

async function serve(isPingPong: boolean, count: number): Promise<void> {
  const [listener, socket, packet] = [new TcpListener(), new TcpSocket(), new Packet()];
  await listener.listen(0, IpAddress.LocalHost);
  console.log(String(listener.getLocalPort()));
  await listener.accept(socket);
  let sum = 0;
  for (let index = 0; index < count && (await socket.receive(packet)) === Socket.Status.Done; index++) {
    sum = digest(packet, sum);
    if (isPingPong) await socket.send(packet);
  }
  await socket.send(packet.clear().writeUint32(sum));
}

async function play(isPingPong: boolean, count: number, port: number): Promise<void> {
  const [socket, packet] = [new TcpSocket(), new Packet()];
  await socket.connect(IpAddress.LocalHost, port);
  const clock = new Clock();
  for (let index = 0; index < count; index++) {
    write(packet, index);
    await socket.send(packet);
    if (isPingPong) await socket.receive(packet);
  }
  await socket.receive(packet);
  const microseconds = clock.getElapsedTime().asMicroseconds();
  const value = isPingPong ? microseconds / count : count / microseconds;
  console.log(JSON.stringify({ value, output: String(packet.readUint32()) }));
}

const [mode, count, port] = process.argv.slice(2);
if (port === undefined) await serve(mode === 'ping-pong', Number(count));
else await play(mode === 'ping-pong', Number(count), Number(port));
