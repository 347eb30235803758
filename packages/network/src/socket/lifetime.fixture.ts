// Programs whose ending is under test.
import { sleep, milliseconds } from '@sfml-ts/system';
import { Ftp, Packet, SocketSelector, TcpListener, TcpSocket, UdpSocket } from '../index.js';

const [scene, port] = [process.argv[2], Number(process.argv[3])];

async function connected() {
  const socket = new TcpSocket();
  await socket.connect('127.0.0.1', port);
  return socket;
}

if (scene === 'idle') {
  const sockets = [await connected(), new TcpListener(), new UdpSocket()] as const;
  await sockets[1].listen(0, '127.0.0.1', { allowedOrigins: ['https://game.test'] });
  await sockets[2].bind(0, '127.0.0.1');
  await new Ftp().connect('127.0.0.1', port);
  const selector = new SocketSelector();
  for (const socket of sockets) selector.add(socket);
  console.log(await selector.wait());
} else if (scene === 'exit') {
  const socket = await connected();
  for (let index = 0; index < 1000; index++) await socket.send(new Packet().writeUint32(index));
  process.exit(0);
} else if (scene === 'busy') {
  const socket = await connected();
  // Never waits for the event loop, and dies without an exit event: only what has already left can arrive.
  for (let index = 0; index < 3; index++) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    await socket.send(new Packet().writeUint32(index));
  }
  process.kill(process.pid, 'SIGKILL');
} else if (scene === 'forget') {
  await connected();
  const watcher = await connected();
  watcher.setBlocking(false);
  while ((await watcher.receive(new Uint8Array(1))).received === 0) {
    globalThis.gc!();
    await sleep(milliseconds(10));
  }
}
