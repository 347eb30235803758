/** What a native window, or drawing with no display, needs. */
export const nativePackages = ['libsdl2-2.0-0', 'libgl1', 'libegl1', 'libegl-mesa0', 'libgl1-mesa-dri'];

/** What tests and benchmarks need, by the names of Debian 12. */
export const testPackages = [
  nativePackages,
  // C++ SFML, which gives the expected values
  ['libsfml-dev', 'libopenal-dev', 'libgl-dev', 'libfreetype-dev', 'g++'],
  // A desktop, real input and a browser
  ['xvfb', 'xauth', 'openbox', 'xdotool', 'xclip', 'wmctrl', 'x11-utils', 'x11-xkb-utils', 'xkb-data'],
  ['libxfixes3', 'libgles2', 'chromium'],
  // Images
  ['imagemagick', 'webp', 'qoi', 'libjpeg-turbo-progs'],
  // Fonts and shaping
  ['libharfbuzz-bin', 'libfribidi-bin', 'python3-fonttools', 'woff2'],
  ['fonts-noto-core', 'fonts-noto-cjk', 'fonts-urw-base35', 'xfonts-base'],
  // Speakers, a microphone and sound files
  ['pulseaudio', 'pulseaudio-utils', 'sox', 'libsox-fmt-mp3'],
  ['flac', 'vorbis-tools', 'lame', 'opus-tools', 'mpg123'],
  // Servers
  [
    'python3-pyftpdlib',
    'python3-openssl',
    'openssl',
    'vsftpd',
    'nginx-light',
    'libnginx-mod-http-echo',
    'websockify',
  ],
  // Installing from a git URL
  ['git'],
].flat();

/** The services that those packages would start, now and at every boot. Tests run copies of their own. */
export const services = ['nginx', 'vsftpd'];
