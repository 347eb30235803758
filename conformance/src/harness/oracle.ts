import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { compileCpp } from '@sfml-ts/testing';
import { record } from './recorder.js';
import type { Scene } from './scene.js';

const sources = new URL('../../oracle/', import.meta.url);

function compile(): Promise<string> {
  // The compiled program is cached by its main file and flags, so the headers go into a flag.
  const hash = createHash('sha256');
  for (const name of readdirSync(sources).sort()) hash.update(readFileSync(new URL(name, sources)));
  const flags = [`-DSOURCES=${hash.digest('hex')}`, '-I/usr/include/freetype2', '-lfreetype', '-lGL'];
  return compileCpp(new URL('main.cpp', sources), flags);
}

interface Replayer {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  readonly answers: AsyncIterator<string>;
}

/** C++ SFML, in a process that draws one scene after another. */
export class Oracle {
  private replayer: Replayer | undefined;

  private constructor(
    private readonly program: string,
    private readonly folder: string,
  ) {}

  /** `folder` holds the scenes' files, and takes the pictures. */
  static async start(folder: string): Promise<Oracle> {
    return new Oracle(await compile(), folder);
  }

  /** The scene's RGBA bytes. Anything that SFML reports through `sf::err` fails it. */
  async draw(scene: Scene): Promise<Uint8Array> {
    const output = path.join(this.folder, 'oracle.rgba');
    const script = await record(scene, (name) => path.join(this.folder, name), output);
    const { child, answers } = (this.replayer ??= this.launch());
    child.stdin.write(script);
    const answer = await answers.next();
    if (answer.done) this.stop();
    if (answer.value !== 'ok') throw new Error(`C++ SFML failed: ${answer.value ?? 'it crashed'}`);
    return readFileSync(output);
  }

  stop(): void {
    this.replayer?.child.kill();
    this.replayer = undefined;
  }

  private launch(): Replayer {
    const child = spawn(this.program, { stdio: ['pipe', 'pipe', 'inherit'] });
    // A crash shows as a missing answer.
    child.stdin.on('error', () => {});
    return { child, answers: createInterface(child.stdout)[Symbol.asyncIterator]() };
  }
}
