import { createRequire } from 'node:module';
import { SfmlError } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import type Koffi from 'koffi';
import type { LibraryHandle } from 'koffi';

/** SDL2's audio subsystem, initialised. An `SDL_AudioSpec` is passed as its bytes. */
export interface Sdl {
  /** What the mixer's thread needs to load the same libraries. */
  readonly koffiPath: string;
  readonly libraryPath: string;
  getError(): string;
  countDevices(isCapture: number): number;
  getDeviceName(index: number, isCapture: number): string | null;
  getDefaultName(isCapture: number): string | undefined;
  open(name: string | null, isCapture: number, desired: Buffer, obtained: Buffer, changes: number): number;
  pause(device: number, isPaused: number): void;
  getStatus(device: number): number;
  getQueuedBytes(device: number): number;
  dequeue(device: number, data: Int16Array, bytes: number): number;
  close(device: number): void;
}

const initAudio = 0x10;
/** Room for an `SDL_AudioSpec`. */
export const specBytes = 32;

let loaded: Sdl | undefined;
const closers = new Set<() => void>();

function libraryNames(): string[] {
  if (process.platform === 'win32') return ['SDL2.dll'];
  if (process.platform !== 'darwin') return ['libSDL2-2.0.so.0', 'libSDL2.so'];
  const folders = ['', '/opt/homebrew/lib/', '/usr/local/lib/', '/opt/local/lib/'];
  return [
    ...folders.map((folder) => `${folder}libSDL2-2.0.0.dylib`),
    '/Library/Frameworks/SDL2.framework/SDL2',
  ];
}

function installAdvice(): string {
  if (process.platform === 'win32') return 'Put SDL2.dll in a folder on the PATH';
  const command = process.platform === 'darwin' ? 'brew install sdl2' : 'sudo apt install libsdl2-2.0-0';
  return `Install it with \`${command}\``;
}

/** Searches in the same order as the window package, so that both get the same library. */
function findLibrary(koffi: typeof Koffi): [string, LibraryHandle] {
  const custom = process.env.SFML_SDL2_PATH;
  let cause: unknown;
  for (const name of [...libraryNames(), ...(custom ? [custom] : [])]) {
    try {
      return [name, koffi.load(name)];
    } catch (error) {
      cause = error;
    }
  }
  const detail = custom ? ` (${messageOf(cause)})` : '';
  const message = `SDL2 was not found${detail}. ${installAdvice()}, or set SFML_SDL2_PATH to the library's file.`;
  throw new SfmlError('UNAVAILABLE', message, { cause });
}

function bindDefaultName(koffi: typeof Koffi, library: LibraryHandle): Sdl['getDefaultName'] {
  try {
    const getInfo = library.func('int SDL_GetDefaultAudioInfo(_Out_ void **name, void *spec, int capture)');
    const free = library.func('void SDL_free(void *memory)');
    return (isCapture) => {
      const name = [null];
      if (getInfo(name, Buffer.alloc(specBytes), isCapture) !== 0 || !name[0]) return undefined;
      const text: string = koffi.decode(name[0], 'char', -1);
      free(name[0]);
      return text;
    };
  } catch {
    // The function came with SDL 2.24.
    return () => undefined;
  }
}

/** Loads SDL2 and starts its audio subsystem, on this thread, which it shares with the window package. */
export function loadSdl(): Sdl {
  if (loaded) return loaded;
  const require = createRequire(import.meta.url);
  const koffi = require('koffi') as typeof Koffi;
  const [libraryPath, library] = findLibrary(koffi);
  const getError = library.func('const char *SDL_GetError()');

  const setHint = library.func('int SDL_SetHint(const char *name, const char *value)');
  setHint('SDL_NO_SIGNAL_HANDLERS', '1');
  if (library.func('int SDL_InitSubSystem(uint32_t flags)')(initAudio) !== 0) {
    throw new SfmlError('UNAVAILABLE', `SDL2 found no sound system (${getError()})`);
  }
  // SDL's threads must be gone before Node unloads the library under them.
  process.once('exit', () => {
    for (const close of closers) close();
    library.func('void SDL_QuitSubSystem(uint32_t flags)')(initAudio);
    loaded = undefined;
  });

  return (loaded = {
    koffiPath: require.resolve('koffi'),
    libraryPath,
    getError,
    countDevices: library.func('int SDL_GetNumAudioDevices(int capture)'),
    getDeviceName: library.func('const char *SDL_GetAudioDeviceName(int index, int capture)'),
    getDefaultName: bindDefaultName(koffi, library),
    open: library.func('uint32_t SDL_OpenAudioDevice(const char *, int, const void *, void *, int)'),
    pause: library.func('void SDL_PauseAudioDevice(uint32_t device, int pause)'),
    getStatus: library.func('int SDL_GetAudioDeviceStatus(uint32_t device)'),
    getQueuedBytes: library.func('uint32_t SDL_GetQueuedAudioSize(uint32_t device)'),
    dequeue: library.func('uint32_t SDL_DequeueAudio(uint32_t device, void *data, uint32_t bytes)'),
    close: library.func('void SDL_CloseAudioDevice(uint32_t device)'),
  });
}

/** Has `close` called before SDL is shut down. The function that it gives takes that back. */
export function closeAtExit(close: () => void): () => void {
  closers.add(close);
  return () => void closers.delete(close);
}
