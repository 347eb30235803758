/** A file that a real tool makes at test time, from the WAV files that `sources` make. */
export interface SoundFile {
  name: string;
  /** A shell command that writes `$OUT`. */
  make: string;
  /** A shell command that decodes `$OUT` to 16-bit samples on its standard output. */
  decode: string;
  channelCount: number;
  sampleRate: number;
  /** How far a sample may be from the tool's. */
  tolerance: number;
  /** Whether C++ SFML 2.5 reads it too. */
  sfml?: boolean;
}

const raw = '-t raw -e signed -b 16 -L';
const music = 'sine 200-6000 pinknoise gain -9';

export const sources = [
  `sox -R -n -r 44100 -c 2 -b 16 plain.wav synth 2.503 ${music}`,
  // Sudden notes make lossy encoders switch to short blocks.
  'sox -R -n -r 44100 -c 2 -b 16 notes.wav synth 0.21 pluck C4 pluck G4 gain -9 pad 0.1 repeat 7',
  'sox -R -D -m plain.wav notes.wav stereo.wav',
  'sox -R -D stereo.wav -r 22050 -c 1 mono.wav',
  `sox -R -n -r 96000 -c 2 -b 24 deep.wav synth 0.4 ${music}`,
  `sox -R -n -r 48000 -c 2 -b 32 deepest.wav synth 0.2 sine 300 whitenoise`,
  'sox -R -n -r 48000 -c 6 -b 16 six.wav synth 0.7 sine 300 sine 400 sine 500 sine 60 sine 700 pinknoise gain -9',
  'sox -R -n -r 48000 -c 8 -b 16 eight.wav synth 0.3 sine 300 sine 400 sine 500 sine 60 sine 700 sine 800 sine 900 sine 990 gain -9',
  'sox stereo.wav blip.wav trim 0 300s',
  'sox stereo.wav long.wav repeat 11',
];

const bySox = `sox -V1 -D $OUT ${raw} -`;
/** SFML drops the low bits where sox would round them, so the high two bytes of each sample are picked out. */
const topBits = `sox -V1 -D $OUT -t raw -e signed -b 32 -L - | sox -t raw -e signed -b 16 -L -c 2 -r 8000 - -D ${raw} - remix 2`;
const byOggdec = 'oggdec -Q -R -o - $OUT';
const byMpg123 = 'mpg123 -q -s $OUT';
const byOpusdec = 'opusdec --quiet --no-dither --rate 48000 $OUT -';
const stereo = { channelCount: 2, sampleRate: 44100 };
const mono = { channelCount: 1, sampleRate: 22050 };
const deep = { channelCount: 2, sampleRate: 96000 };
const at48k = (channelCount: number) => ({ channelCount, sampleRate: 48000 });
const sfml = true;

const exact = (name: string, make: string, rest: Partial<SoundFile> = {}): SoundFile => ({
  name,
  make,
  decode: bySox,
  tolerance: 0,
  ...stereo,
  ...rest,
});
const lossy = (name: string, make: string, decode: string, rest: Partial<SoundFile> = {}) =>
  exact(name, make, { decode, tolerance: 2, ...rest });
const pipedRaw = `sox stereo.wav ${raw} -`;

export const soundFiles: SoundFile[] = [
  exact('16.wav', 'cp stereo.wav $OUT', { sfml }),
  exact('8.wav', 'sox -R mono.wav -b 8 $OUT trim 0 11025s', { ...mono, sfml }),
  exact('24.wav', 'cp deep.wav $OUT', { ...deep, decode: topBits, sfml }),
  exact('32.wav', 'cp deepest.wav $OUT', { ...at48k(2), decode: topBits, sfml }),
  exact('float.wav', 'sox stereo.wav -e float -b 32 $OUT'),
  exact('double.wav', 'sox deep.wav -e float -b 64 $OUT', deep),
  exact('a-law.wav', 'sox -R -V1 mono.wav -e a-law $OUT norm', mono),
  exact('mu-law.wav', 'sox -R -V1 mono.wav -e mu-law $OUT norm', mono),
  exact('5.1.wav', 'cp six.wav $OUT', { ...at48k(6), sfml }),
  exact('piped.wav', `${pipedRaw} | sox -V1 ${raw} -c 2 -r 44100 - -t wav - | cat > $OUT`),
  exact('rf64.wav', 'flac -sc stereo.wav | flac -sd --force-rf64-format -o $OUT -', { decode: pipedRaw }),

  exact('default.flac', 'flac -s stereo.wav -o $OUT', { sfml }),
  exact('fastest.flac', 'flac -s -0 stereo.wav -o $OUT', { sfml }),
  exact('best.flac', 'flac -s -8 notes.wav -o $OUT', { sfml }),
  exact('order-32.flac', 'flac -s --lax -l 32 -b 999 mono.wav -o $OUT', { ...mono, sfml }),
  exact('8.flac', 'sox -R mono.wav -b 8 $OUT', { ...mono, sfml }),
  exact('24.flac', 'flac -s deep.wav -o $OUT', { ...deep, decode: topBits, sfml }),
  exact('32.flac', 'flac -s deepest.wav -o $OUT', {
    ...at48k(2),
    decode: topBits.replace('$OUT', 'deepest.wav'),
  }),
  exact('wasted-bits.flac', 'sox stereo.wav -b 24 $OUT', { sfml }),
  exact('7.1.flac', 'flac -s eight.wav -o $OUT', { ...at48k(8), sfml }),
  exact('blip.flac', 'flac -s blip.wav -o $OUT', { sfml }),
  exact(
    'piped.flac',
    `${pipedRaw} | flac -sc --force-raw-format --endian=little --sign=signed --channels=2 --bps=16 --sample-rate=44100 - | cat > $OUT`,
    { decode: pipedRaw },
  ),

  lossy('default.ogg', 'oggenc -Q stereo.wav -o $OUT', byOggdec, { sfml }),
  lossy('lowest.ogg', 'oggenc -Q -q -1 stereo.wav -o $OUT', byOggdec, { sfml }),
  lossy('highest.ogg', 'oggenc -Q -q 10 notes.wav -o $OUT', byOggdec, { sfml }),
  lossy('managed.ogg', 'oggenc -Q --managed -b 64 -M 64 stereo.wav -o $OUT', byOggdec, { sfml }),
  lossy('mono.ogg', 'oggenc -Q mono.wav -o $OUT', byOggdec, { ...mono, sfml }),
  lossy('8k.ogg', 'oggenc -Q --resample 8000 mono.wav -o $OUT', byOggdec, {
    ...mono,
    sampleRate: 8000,
    sfml,
  }),
  lossy('5.1.ogg', 'oggenc -Q six.wav -o $OUT', byOggdec, { ...at48k(6), sfml }),
  lossy('blip.ogg', 'oggenc -Q blip.wav -o $OUT', byOggdec, { sfml }),
  lossy('long-comment.ogg', 'oggenc -Q -c "ART=$(seq 20000 | tr -d "\\n")" stereo.wav -o $OUT', byOggdec, {
    sfml,
  }),
  lossy('skeleton.ogg', 'oggenc -Q --skeleton stereo.wav -o $OUT', byOggdec, { sfml }),
  lossy(
    'chained.ogg',
    '(oggenc -Q -s 1 stereo.wav -o -; oggenc -Q -s 2 -q 7 notes.wav -o -) > $OUT',
    byOggdec,
    { sfml },
  ),

  lossy('cbr.mp3', 'lame --quiet stereo.wav $OUT', byMpg123),
  lossy('vbr.mp3', 'lame --quiet -V2 stereo.wav $OUT', 'lame --quiet --decode -t $OUT -'),
  lossy('mono.mp3', 'lame --quiet -V9 --resample 22.05 mono.wav $OUT', byMpg123, mono),
  lossy('8k.mp3', 'lame --quiet -b 8 --resample 8 mono.wav $OUT', byMpg123, { ...mono, sampleRate: 8000 }),
  lossy('checksums.mp3', 'lame --quiet -p stereo.wav $OUT', byMpg123),
  lossy(
    'tagged.mp3',
    'lame --quiet --add-id3v2 --pad-id3v2-size 200000 --tt Title stereo.wav $OUT',
    byMpg123,
  ),
  lossy('no-header.mp3', 'lame --quiet -t -V4 stereo.wav $OUT', byMpg123),
  lossy('long-cbr.mp3', 'lame --quiet -f -t -b 320 long.wav $OUT', byMpg123),
  lossy('blip.mp3', 'lame --quiet blip.wav $OUT', byMpg123),

  lossy('stereo.opus', 'opusenc --quiet stereo.wav $OUT', byOpusdec, at48k(2)),
  lossy('mono.opus', 'opusenc --quiet --framesize 60 mono.wav $OUT', byOpusdec, at48k(1)),
  lossy('5.1.opus', 'opusenc --quiet six.wav $OUT', byOpusdec, at48k(6)),
  lossy('blip.opus', 'opusenc --quiet blip.wav $OUT', byOpusdec, at48k(2)),
];
