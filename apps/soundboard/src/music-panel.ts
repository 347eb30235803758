import { Music } from '@sfml-ts/audio';
import { Rect } from '@sfml-ts/graphics';
import { seconds, type Time, type Vector2 } from '@sfml-ts/system';
import { palette, type Painter } from './painter.js';
import type { Panel } from './panel.js';
import { drawWaveform, peaksOf } from './waveform.js';

const CARD = new Rect(24, 64, 912, 204);
const WAVE = new Rect(44, 108, 872, 100);
const PLAY = new Rect(44, 222, 96, 32);
const LOOP = new Rect(148, 222, 96, 32);
const SLIDERS = { volume: new Rect(440, 226, 170, 24), pitch: new Rect(746, 226, 170, 24) };

const clockText = (time: Time): string => new Date(time.asMilliseconds()).toISOString().slice(15, 21);
const fractionOf = (area: Rect, point: Vector2): number =>
  Math.min(Math.max((point.x - area.left) / area.width, 0), 1);

/** Streams music, with its waveform as the seek bar. */
export class MusicPanel implements Panel {
  private readonly peaks: number[];

  constructor(
    private readonly music: Music,
    samples: Int16Array,
  ) {
    this.peaks = peaksOf(samples, WAVE);
    music.setLoop(true);
    music.setVolume(70);
    music.play();
  }

  toggle(): void {
    if (this.music.getStatus() === Music.Status.Playing) this.music.pause();
    else this.music.play();
  }

  press(point: Vector2): ((point: Vector2) => void) | undefined {
    const { music } = this;
    if (PLAY.contains(point)) this.toggle();
    if (LOOP.contains(point)) music.setLoop(!music.getLoop());
    if (SLIDERS.volume.contains(point)) return (to) => music.setVolume(100 * fractionOf(SLIDERS.volume, to));
    if (SLIDERS.pitch.contains(point))
      return (to) => music.setPitch(0.5 * 4 ** fractionOf(SLIDERS.pitch, to));
    if (!WAVE.contains(point)) return undefined;
    return (to) => music.setPlayingOffset(seconds(music.getDuration().asSeconds() * fractionOf(WAVE, to)));
  }

  draw(painter: Painter): void {
    const { music } = this;
    const [offset, duration] = [music.getPlayingOffset(), music.getDuration()];
    const played = offset.asSeconds() / duration.asSeconds();
    painter.card(CARD, 'Music', `${clockText(offset)} / ${clockText(duration)}`, palette.teal);
    drawWaveform(painter, WAVE, this.peaks, played, palette.teal);
    painter.box(WAVE.left + played * WAVE.width - 1, WAVE.top, 2, WAVE.height, palette.text);

    const isPlaying = music.getStatus() === Music.Status.Playing;
    painter.button(PLAY, isPlaying ? 'Pause' : 'Play', palette.teal, isPlaying);
    painter.button(LOOP, 'Loop', palette.teal, music.getLoop());
    drawSlider(painter, SLIDERS.volume, `Volume ${music.getVolume().toFixed(0)}`, music.getVolume() / 100);
    drawSlider(
      painter,
      SLIDERS.pitch,
      `Pitch ${music.getPitch().toFixed(2)}`,
      (Math.log2(music.getPitch()) + 1) / 2,
    );
  }
}

function drawSlider(
  painter: Painter,
  { left, top, width, height }: Rect,
  caption: string,
  fraction: number,
): void {
  const y = top + height / 2;
  painter.label(caption, left - 16, y - 8, 13, palette.dim, 1);
  painter.box(left, y - 2, width, 4, palette.line);
  painter.box(left, y - 2, fraction * width, 4, palette.teal);
  painter.disc({ x: left + fraction * width, y }, 7, palette.text);
}
