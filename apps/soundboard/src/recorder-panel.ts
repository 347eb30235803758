import { Sound, SoundBufferRecorder } from '@sfml-ts/audio';
import { Rect } from '@sfml-ts/graphics';
import { milliseconds, type Vector2 } from '@sfml-ts/system';
import { palette, type Painter } from './painter.js';
import type { Panel } from './panel.js';
import { BAR_PITCH, drawWaveform, peakOf, peaksOf } from './waveform.js';

const CARD = new Rect(488, 284, 448, 292);
const WAVE = new Rect(508, 336, 408, 176);
const RECORD = new Rect(508, 530, 110, 32);
const PLAY = new Rect(626, 530, 110, 32);

/** Records into a buffer, and keeps the latest levels for show. */
class MeteredRecorder extends SoundBufferRecorder {
  peaks: number[] = [];

  constructor(private readonly onFinished: () => void) {
    super();
    this.setProcessingInterval(milliseconds(40));
  }

  protected override onProcessSamples(samples: Int16Array): boolean | Promise<boolean> {
    this.peaks = [...this.peaks, peakOf(samples)].slice(-WAVE.width / BAR_PITCH);
    return super.onProcessSamples(samples);
  }

  protected override async onStop(): Promise<void> {
    await super.onStop();
    this.peaks = peaksOf(this.getBuffer().getSamples(), WAVE);
    this.onFinished();
  }
}

/** Records from the microphone, and plays that back. */
export class RecorderPanel implements Panel {
  private readonly sound = new Sound();
  private readonly recorder = new MeteredRecorder(() => this.finish());
  private state: 'idle' | 'asking' | 'recording' = 'idle';
  private note = 'Nothing recorded yet';

  press(point: Vector2): undefined {
    if (PLAY.contains(point) && this.state === 'idle') this.sound.play();
    if (RECORD.contains(point) && this.state === 'recording') void this.recorder.stop();
    else if (RECORD.contains(point) && this.state === 'idle') void this.record();
  }

  draw(painter: Painter): void {
    const isPlaying = this.sound.getStatus() === Sound.Status.Playing;
    const duration = this.recorder.getBuffer().getDuration().asSeconds();
    const played = isPlaying ? this.sound.getPlayingOffset().asSeconds() / duration : 1;
    painter.card(CARD, 'Microphone', this.note, palette.rose);
    drawWaveform(painter, WAVE, this.recorder.peaks, played, palette.rose);
    painter.button(
      RECORD,
      this.state === 'recording' ? 'Stop' : 'Record',
      palette.rose,
      this.state !== 'idle',
    );
    painter.button(PLAY, 'Play back', palette.rose, isPlaying);
  }

  dispose(): void {
    this.recorder.dispose();
    this.sound.stop();
  }

  private async record(): Promise<void> {
    this.sound.stop();
    this.state = 'asking';
    this.note = 'Waiting for the microphone…';
    const hasStarted = await this.recorder.start();
    this.state = hasStarted ? 'recording' : 'idle';
    this.note = hasStarted ? 'Recording…' : 'No microphone, or no permission';
    if (hasStarted) this.recorder.peaks = [];
  }

  private finish(): void {
    const buffer = this.recorder.getBuffer();
    this.sound.setBuffer(buffer);
    this.state = 'idle';
    this.note = `${buffer.getDuration().asSeconds().toFixed(1)} s recorded`;
  }
}
