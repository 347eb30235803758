import { Socket, TcpSocket, type Packet } from '@sfml-ts/network';
import { seconds } from '@sfml-ts/system';
import { Kind, packetOf, SAMPLE_RATE } from './protocol.js';
import { Meter, Microphone, Voice } from './voice.js';

const KEPT_LINES = 100;

export interface Member {
  readonly id: number;
  readonly meter: Meter;
  name: string;
  voice?: Voice;
}

/** A line of the conversation. A notice has no author. */
export interface Line {
  readonly author?: { readonly id: number; readonly name: string };
  readonly text: string;
}

/** One seat in a room: what has been said, who is there, and their voices. */
export class Client {
  readonly lines: Line[] = [];
  readonly members = new Map<number, Member>();
  ownId = 0;
  /** Empty while there is no connection. */
  address = '';
  isTalking = false;

  private socket = new TcpSocket();
  private name = '';
  private readonly microphone = new Microphone((samples) => this.sendVoice(samples));

  async join(host: string, port: number): Promise<boolean> {
    this.leave();
    const socket = (this.socket = new TcpSocket());
    if ((await socket.connect(host, port, seconds(30))) !== Socket.Status.Done) return false;
    this.address = `${host}:${port}`;
    this.setName(this.name);
    void this.listen(socket);
    return true;
  }

  leave(): void {
    void this.setTalking(false);
    this.socket.disconnect();
    this.address = '';
    this.setRoster(new Map());
  }

  setName(name: string): void {
    this.name = name;
    void this.socket.send(packetOf(Kind.Name).writeString(name));
  }

  say(text: string): void {
    if (this.address === '') this.note('You are in no room. Try /join.');
    else void this.socket.send(packetOf(Kind.Line).writeString(text));
  }

  note(text: string, author?: Line['author']): void {
    if (this.lines.push({ author, text }) > KEPT_LINES) this.lines.shift();
  }

  async setTalking(isTalking: boolean): Promise<void> {
    if (isTalking === this.isTalking) return;
    this.isTalking = isTalking;
    if (!isTalking) await this.microphone.stop();
    else if (!(await this.microphone.start(SAMPLE_RATE)) && this.isTalking)
      this.note('The microphone did not open.');
  }

  private sendVoice(samples: Int16Array): void {
    this.members.get(this.ownId)?.meter.measure(samples);
    // After a stall the recorder hands over more than the room takes in a packet.
    void this.socket.send(packetOf(Kind.Voice).append(samples.subarray(-SAMPLE_RATE)));
  }

  private async listen(socket: TcpSocket): Promise<void> {
    for await (const packet of socket.packets()) this.handle(packet);
    if (socket !== this.socket || this.address === '') return;
    this.leave();
    this.note('The room has closed.');
  }

  private handle(packet: Packet): void {
    const [kind, id] = [packet.readUint8(), packet.readUint32()];
    const sender = this.members.get(id);
    if (kind === Kind.Notice) this.note(packet.readString());
    if (kind === Kind.Line && sender) this.note(packet.readString(), { id, name: sender.name });
    if (kind === Kind.Voice && sender) {
      const bytes = packet.readBytes();
      const samples = new Int16Array(bytes.buffer, 0, bytes.length >> 1);
      sender.meter.measure(samples);
      (sender.voice ??= new Voice()).hear(samples);
    }
    if (kind === Kind.Roster) {
      const names = new Map<number, string>();
      while (packet.isValid() && !packet.endOfPacket()) names.set(packet.readUint32(), packet.readString());
      this.ownId = id;
      this.setRoster(names);
    }
  }

  private setRoster(names: Map<number, string>): void {
    for (const { id, voice } of this.members.values()) {
      if (!names.has(id) && this.members.delete(id)) voice?.dispose();
    }
    for (const [id, name] of names) {
      this.members.set(id, { meter: new Meter(), ...this.members.get(id), id, name });
    }
  }
}
