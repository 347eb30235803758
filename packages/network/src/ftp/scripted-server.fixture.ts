import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { rawServer } from '../fixtures/loopback.fixture.js';
import { Ftp } from '../index.js';

export interface Turn {
  control: Socket;
  parameter: string;
  dataPort: number;
  /** The data connection that the client has opened. */
  data(): Promise<Socket>;
}

/** For each command, its reply or a function that answers. `hello` is the greeting. */
export type Script = Record<string, string | ((turn: Turn) => unknown)>;

/** Answers a command by sending `content` on the data connection. */
export const sending =
  (content: string | Uint8Array, last = '226 Done\r\n') =>
  async ({ control, data }: Turn) => {
    control.write('150 Here it comes\r\n');
    (await data()).end(content, () => control.write(last));
  };

const usual: Script = {
  hello: '220 Ready',
  USER: '331 Password?',
  PASS: '230 In',
  TYPE: '200 Set',
  NOOP: '200 Here',
  PWD: '257 "/"',
  ABOR: '225 Nothing to abort',
  EPSV: ({ control, dataPort }) => control.write(`229 Passive (|||${dataPort}|)\r\n`),
};

/** A server that follows a script, and a client that has connected to it. `heard` holds its commands as Latin-1. */
export async function scripted(script: Script, options?: Ftp.ConnectOptions) {
  const [waiting, all]: Socket[][] = [[], []];
  const dataServer = createServer((socket) => {
    waiting.push(socket.on('error', () => undefined));
    all.push(socket);
  });
  await once(dataServer.listen(0, '127.0.0.1'), 'listening');
  const dataPort = (dataServer.address() as AddressInfo).port;
  const data = async () => {
    if (waiting.length === 0) await once(dataServer, 'connection');
    return waiting.shift()!;
  };

  const heard: string[] = [];
  const port = await rawServer((control) => {
    const answer = (command: string, parameter = '') => {
      const step = script[command] ?? usual[command] ?? '500 Unknown';
      if (typeof step === 'string') control.write(`${step}\r\n`, 'latin1');
      else step({ control, parameter, dataPort, data });
    };
    answer('hello');
    createInterface(control.setEncoding('latin1'))
      .on('error', () => undefined)
      .on('line', (line) => {
        heard.push(line);
        answer(line.split(' ')[0], line.replace(/^\S+ ?/, ''));
      });
  });

  const ftp = new Ftp();
  onTestFinished(() => {
    ftp.dispose();
    dataServer.close();
    for (const socket of all) socket.destroy();
  });
  return { ftp, heard, port, greeting: await ftp.connect('127.0.0.1', port, undefined, options) };
}
