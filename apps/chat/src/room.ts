import { Socket, TcpListener, TcpSocket, type Packet } from '@sfml-ts/network';
import { Kind, LONGEST_LINE, LONGEST_NAME, packetOf, tidy } from './protocol.js';

const LARGEST_PACKET = 64 << 10;
const MOST_MEMBERS = 64;
export const LOCAL_PAGES = ['http://localhost:*', 'http://127.0.0.1:*'];

interface Member {
  readonly id: number;
  readonly socket: TcpSocket;
  name: string;
}

/** The server. Native clients and pages come in through one port, and it cannot tell them apart. */
export class Room {
  private readonly listener = new TcpListener();
  private readonly members = new Set<Member>();
  private lastId = 0;

  /** Gives the port, or 0 if it cannot listen. */
  async open(port: number, address = '127.0.0.1', allowedOrigins = LOCAL_PAGES): Promise<number> {
    if ((await this.listener.listen(port, address, { allowedOrigins })) === Socket.Status.Done)
      void this.admit();
    return this.listener.getLocalPort();
  }

  close(): void {
    this.listener.close();
    for (const { socket } of this.members) socket.disconnect();
  }

  private async admit(): Promise<void> {
    for (;;) {
      const socket = new TcpSocket();
      if ((await this.listener.accept(socket)) !== Socket.Status.Done) return;
      if (this.members.size < MOST_MEMBERS) void this.serve({ id: ++this.lastId, socket, name: '' });
      else socket.disconnect();
    }
  }

  private async serve(member: Member): Promise<void> {
    const { id, socket } = member;
    socket.setMaxPacketSize(LARGEST_PACKET);
    // One slow listener must not hold up the room.
    socket.setBlocking(false);
    this.members.add(member);
    for await (const packet of socket.packets()) {
      const kind = packet.readUint8();
      if (kind === Kind.Name) this.rename(member, tidy(packet.readString(), LONGEST_NAME) || `Guest ${id}`);
      if (member.name === '') break;
      const relayed = packetOf(kind).writeUint32(id);
      if (kind === Kind.Line) this.tell(relayed.writeString(tidy(packet.readString(), LONGEST_LINE)));
      if (kind === Kind.Voice) this.tell(relayed.append(packet.readBytes()), member);
    }
    socket.disconnect();
    this.members.delete(member);
    if (member.name !== '') this.announce(`${member.name} left`);
  }

  private rename(member: Member, name: string): void {
    const notice = member.name === '' ? `${name} joined` : `${member.name} is now ${name}`;
    member.name = name;
    this.announce(notice);
  }

  private present(): Member[] {
    return [...this.members].filter(({ name }) => name !== '');
  }

  private announce(notice: string): void {
    for (const member of this.present()) {
      const roster = packetOf(Kind.Roster).writeUint32(member.id);
      for (const { id, name } of this.present()) roster.writeUint32(id).writeString(name);
      void this.deliver(member, roster);
    }
    this.tell(packetOf(Kind.Notice).writeUint32(0).writeString(notice));
  }

  private tell(packet: Packet, except?: Member): void {
    for (const member of this.present()) if (member !== except) void this.deliver(member, packet);
  }

  /** A member whose buffers are full is minutes behind, and is dropped. */
  private async deliver({ socket }: Member, packet: Packet): Promise<void> {
    if ((await socket.send(packet)) === Socket.Status.NotReady) socket.disconnect();
  }
}
