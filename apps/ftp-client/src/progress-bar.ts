import { Clock } from '@sfml-ts/system';

const WIDTH = 24;
const EIGHTHS = ' ▏▎▍▌▋▊▉';
const REDRAW_SECONDS = 0.1;

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 4);
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

/** One line that is redrawn on a terminal. Elsewhere only its last state is printed. */
export class ProgressBar {
  private readonly label: string;
  private readonly clock = new Clock();
  private drawnAt = -Infinity;
  private start: number | undefined;
  private done = 0;
  private total: number | undefined;

  constructor(name: string) {
    this.label = name.length > 20 ? `…${name.slice(-19)}` : name;
  }

  readonly update = (done: number, total: number | undefined): void => {
    this.start ??= done;
    [this.done, this.total] = [done, total];
    const now = this.clock.getElapsedTime().asSeconds();
    if (!process.stdout.isTTY || now - this.drawnAt < REDRAW_SECONDS) return;
    this.drawnAt = now;
    process.stdout.write(`\r${this.line()}\x1b[K`);
  };

  finish(): void {
    if (this.start !== undefined) console.log(process.stdout.isTTY ? `\r${this.line()}\x1b[K` : this.line());
  }

  private line(): string {
    const rate = (this.done - (this.start ?? 0)) / Math.max(this.clock.getElapsedTime().asSeconds(), 0.001);
    const amounts = `${formatSize(this.done).padStart(8)}  ${formatSize(rate)}/s`;
    if (this.total === undefined) return `${this.label}  ${amounts}`;
    const share = this.total === 0 ? 1 : Math.min(this.done / this.total, 1);
    const eighths = Math.floor(share * WIDTH * 8);
    const bar = ('█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7]).padEnd(WIDTH).slice(0, WIDTH);
    return `${this.label} ▕${bar}▏${`${Math.floor(share * 100)}`.padStart(4)}%  ${amounts}`;
  }
}
