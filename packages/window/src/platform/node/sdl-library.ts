import { SfmlError } from '@sfml-ts/system';
import type { LibraryHandle } from 'koffi';
import { loadKoffi } from './ffi.js';

interface Installation {
  names: string[];
  howToInstall: string;
}

const installations: Partial<Record<NodeJS.Platform, Installation>> = {
  darwin: {
    // Homebrew's and MacPorts' folders are not on the loader's path.
    names: ['', '/opt/homebrew/lib/', '/usr/local/lib/', '/opt/local/lib/']
      .map((folder) => `${folder}libSDL2-2.0.0.dylib`)
      .concat('/Library/Frameworks/SDL2.framework/SDL2'),
    howToInstall: 'Install it with `brew install sdl2`',
  },
  win32: {
    names: ['SDL2.dll'],
    howToInstall: 'Put SDL2.dll from https://github.com/libsdl-org/SDL/releases in a folder on the PATH',
  },
};
const unix: Installation = {
  names: ['libSDL2-2.0.so.0', 'libSDL2.so'],
  howToInstall:
    'Install it with `sudo apt install libsdl2-2.0-0` (Fedora: `sudo dnf install SDL2`; Arch: `sudo pacman -S sdl2`)',
};

/** Opens SDL2 under the system's names for it, then at `SFML_SDL2_PATH`. */
export function openSdl(system = process.platform): LibraryHandle {
  const koffi = loadKoffi();
  const { names, howToInstall } = installations[system] ?? unix;
  const custom = process.env.SFML_SDL2_PATH;
  let cause: unknown;
  for (const name of custom ? [...names, custom] : names) {
    try {
      return koffi.load(name);
    } catch (error) {
      cause = error;
    }
  }
  const tried = custom ? ` SFML_SDL2_PATH is "${custom}": ${(cause as Error).message}.` : '';
  throw new SfmlError(
    'UNAVAILABLE',
    `SDL2 was not found.${tried} ${howToInstall}, or set SFML_SDL2_PATH to the library's file.`,
    { cause },
  );
}
