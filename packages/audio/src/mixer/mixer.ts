import { BufferTrack } from './buffer-track.js';
import type { Kernel } from './kernel.js';
import { PagedBuffer } from './paged-buffer.js';
import { endedPosition, type Command, type Report, type StartCommand } from './protocol.js';
import { StreamTrack } from './stream-track.js';
import { Voice } from './voice.js';

/** Turns voices into stereo frames. It knows no device, thread or clock. */
export class Mixer {
  private readonly buffers = new Map<number, PagedBuffer>();
  private readonly voicesById = new Map<number, Voice>();
  /** In the order of starting, which fixes the order of summing, and so the rounding. */
  private readonly voices: Voice[] = [];

  constructor(private sampleRate: number) {}

  setSampleRate(sampleRate: number): void {
    if (sampleRate === this.sampleRate) return;
    this.sampleRate = sampleRate;
    for (const voice of this.voices) voice.setOutputRate(sampleRate);
  }

  /** Whether there is nothing to play and nothing to report. */
  isIdle(): boolean {
    return this.voices.every(isWaiting);
  }

  handle(command: Command): void {
    if (command.type === 'addBuffer') this.buffers.set(command.buffer, new PagedBuffer(command.channels));
    else if (command.type === 'removeBuffer') this.buffers.delete(command.buffer);
    else if (command.type === 'start') this.start(command);
    else if (command.type === 'adjust') this.adjust(command.values);
    else {
      // The voice may have ended while the command was on its way.
      const voice = this.voicesById.get(command.voice);
      if (!voice) return;
      if (command.type === 'stop') this.remove(voice);
      else if (command.type === 'setPaused') voice.isPaused = command.isPaused;
      else if (!(voice.track instanceof StreamTrack)) return;
      else if (command.type === 'append') voice.track.append(command.samples);
      else if (command.type === 'end') voice.track.isComplete = true;
      else {
        voice.track.truncate(command.frame);
        voice.position = Math.min(voice.position, command.frame);
      }
    }
  }

  /** Mixes up to `maxBlockFrames` frames into the kernel's `left` and `right`. */
  mix(kernel: Kernel, frameCount: number): void {
    kernel.left.fill(0, 0, frameCount);
    kernel.right.fill(0, 0, frameCount);
    this.play(kernel, frameCount);
  }

  /** Lets any number of frames pass unheard. */
  skip(frameCount: number): void {
    this.play(undefined, frameCount);
  }

  /** Says where each voice is, and forgets those that have ended. */
  report(): Report {
    const { voices } = this;
    const report = new Float64Array(2 * voices.length);
    let kept = 0;
    for (let index = 0; index < voices.length; index++) {
      const voice = voices[index];
      report[2 * index] = voice.id;
      report[2 * index + 1] = voice.hasEnded ? endedPosition : voice.position;
      if (voice.hasEnded) this.voicesById.delete(voice.id);
      else voices[kept++] = voice;
    }
    voices.length = kept;
    return report;
  }

  private play(kernel: Kernel | undefined, frameCount: number): void {
    const { voices } = this;
    for (let index = 0; index < voices.length; index++) {
      const voice = voices[index];
      if (!voice.isPaused && !voice.hasEnded) voice.play(kernel, frameCount);
    }
  }

  private start(command: StartCommand): void {
    const buffer = command.buffer === undefined ? undefined : this.buffers.get(command.buffer);
    const track = buffer ? new BufferTrack(buffer) : new StreamTrack(command.channelCount);
    const voice = new Voice(command, track, this.sampleRate);
    this.voicesById.set(voice.id, voice);
    this.voices.push(voice);
  }

  private remove(voice: Voice): void {
    this.voicesById.delete(voice.id);
    this.voices.splice(this.voices.indexOf(voice), 1);
  }

  private adjust(values: Float64Array): void {
    for (let at = 0; at < values.length; at += 2 + values[at + 1]) {
      this.voicesById.get(values[at])?.adjust(values, at + 2);
    }
  }
}

function isWaiting(voice: Voice): boolean {
  return voice.isPaused && !voice.hasEnded;
}
