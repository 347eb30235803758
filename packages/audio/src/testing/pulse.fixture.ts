import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findTool } from '@sfml-ts/testing';
import { onTestFinished, vi } from 'vitest';
import { amplitudeAt, channelOf, tone } from './signals.fixture.js';

/** Waits for a condition, however busy the machine is. */
export const until = <T>(condition: () => T | Promise<T>) =>
  vi.waitUntil(condition, { timeout: 40_000, interval: 25 });

/** A private PulseAudio with the sinks "Speakers" and "Headphones", and a "Microphone" that hears the sink "Room". */
export async function startPulse() {
  const folder = mkdtempSync(path.join(tmpdir(), 'sfml-pulse-'));
  const variables = {
    PULSE_SERVER: `unix:${folder}/socket`,
    PULSE_COOKIE: `${folder}/cookie`,
    SDL_AUDIODRIVER: 'pulseaudio',
  };
  const env = {
    ...process.env,
    ...variables,
    HOME: folder,
    XDG_RUNTIME_DIR: folder,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const sink = (name: string) =>
    `module-null-sink norewinds=1 rate=48000 sink_name=${name} sink_properties=device.description=${name}`;
  const modules = [
    `module-native-protocol-unix auth-anonymous=1 socket=${folder}/socket`,
    ...['Speakers', 'Headphones', 'Room'].map(sink),
    'module-remap-source master=Room.monitor source_name=Microphone source_properties=device.description=Microphone',
  ];
  const flags = ['-n', '--exit-idle-time=-1', '--use-pid-file=no', '--realtime=no', '--high-priority=no'];
  const server = spawn(findTool('pulseaudio'), [...flags, ...modules.map((module) => `--load=${module}`)], {
    env,
    stdio: 'ignore',
  });
  const control = (...command: string[]) =>
    execFileSync(findTool('pactl'), command, { env, encoding: 'utf8', stdio: 'pipe' }).trim();
  await vi.waitFor(() => control('set-default-source', 'Microphone'), { timeout: 40_000 });
  control('set-default-sink', 'Speakers');

  const format = ['--raw', '--format=s16le', '--rate=48000', '--channels=2', '--latency-msec=30'];
  const forThisTest = (child: ChildProcess) => onTestFinished(() => void child.kill());
  let fileCount = 0;

  return {
    variables,
    env,
    control,
    /** Plugs in a sink, and gives the function that unplugs it. */
    plugIn(name: string) {
      const module = control('load-module', ...sink(name).split(' '));
      return () => control('unload-module', module);
    },
    /** Records a sink until the test ends. It is read from a file, which works while this thread is blocked. */
    async listenTo(name: string) {
      const file = path.join(folder, `${fileCount++}.raw`);
      forThisTest(
        spawn(findTool('parec'), [...format, `--device=${name}.monitor`], {
          env,
          stdio: ['ignore', openSync(file, 'w'), 'ignore'],
        }),
      );
      await until(() => readFileSync(file).length > 0);
      let start = 0;
      const read = () => {
        const bytes = readFileSync(file);
        return new Int16Array(Uint8Array.from(bytes.subarray(start, bytes.length & ~3)).buffer);
      };
      return {
        /** Forgets what was heard so far. */
        clear: () => void (start += read().byteLength),
        /** For how many seconds a side has held a frequency at an amplitude, give or take 5%. */
        secondsOf(frequency: number, amplitude: number, side = 0) {
          const signal = channelOf(read(), side);
          let count = 0;
          for (let at = 0; at + 480 <= signal.length; at += 480) {
            if (Math.abs(amplitudeAt(signal.slice(at, at + 480), frequency, 48000) / amplitude - 1) < 0.05)
              count++;
          }
          return count / 100;
        },
      };
    },
    /** Sounds 600 Hz on the microphone's left and 1500 Hz on its right, at 16000, until the test ends. */
    speak() {
      const file = path.join(folder, 'speech.raw');
      const sides = [tone(600, 4800, 48000), tone(1500, 4800, 48000)];
      const piece = Buffer.from(
        Int16Array.from({ length: 9600 }, (_, index) => sides[index % 2][index >> 1]).buffer,
      );
      writeFileSync(file, Buffer.concat(new Array(600).fill(piece)));
      forThisTest(
        spawn(findTool('pacat'), [...format, '--latency-msec=200', '--device=Room', file], {
          env,
          stdio: 'ignore',
        }),
      );
      return until(() => control('list', 'short', 'sink-inputs') !== '');
    },
    stop() {
      server.kill('SIGKILL');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type Pulse = Awaited<ReturnType<typeof startPulse>>;
