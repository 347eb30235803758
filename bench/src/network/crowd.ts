// Usage: crowd.ts CLIENTS ROUNDS [PORT]. With a port it is all the clients; without, one SocketSelector that echoes.
import { IpAddress, Packet, Socket, SocketSelector, TcpListener, TcpSocket } from '@sfml-ts/network';
import { Clock } from '@sfml-ts/system';

/** What the clients report. */
export interface CrowdResult {
  /** How many packets came back to the right client in the right order. */
  readonly echoed: number;
  readonly seconds: number;
}

async function serve(clientCount: number): Promise<void> {
  const [listener, selector, packet] = [new TcpListener(), new SocketSelector(), new Packet()];
  await listener.listen(0, IpAddress.LocalHost);
  console.log(String(listener.getLocalPort()));
  selector.add(listener);
  const clients = new Set<TcpSocket>();
  for (let left = 0; left < clientCount && (await selector.wait());) {
    if (selector.isReady(listener)) {
      const client = new TcpSocket();
      await listener.accept(client);
      clients.add(client);
      selector.add(client);
    }
    for (const client of clients) {
      if (!selector.isReady(client)) continue;
      if ((await client.receive(packet)) === Socket.Status.Done) await client.send(packet);
      else left += Number(selector.remove(client) && clients.delete(client));
    }
  }
}

async function play(clientCount: number, rounds: number, port: number): Promise<void> {
  const sockets = Array.from({ length: clientCount }, () => new TcpSocket());
  await Promise.all(sockets.map((socket) => socket.connect(IpAddress.LocalHost, port)));
  const clock = new Clock();
  let echoed = 0;
  const talk = async (socket: TcpSocket, id: number): Promise<void> => {
    const packet = new Packet();
    for (let round = 0; round < rounds; round++) {
      await socket.send(packet.clear().writeUint32(id).writeUint32(round));
      await socket.receive(packet);
      if (packet.readUint32() === id && packet.readUint32() === round && packet.isValid()) echoed++;
    }
  };
  await Promise.all(sockets.map(talk));
  console.log(JSON.stringify({ echoed, seconds: clock.getElapsedTime().asSeconds() } satisfies CrowdResult));
  for (const socket of sockets) socket.disconnect();
}

const [clients, rounds, port] = process.argv.slice(2).map(Number);
await (port === undefined ? serve(clients) : play(clients, rounds, port));
