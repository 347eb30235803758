import type { Color, Rect } from '@sfml-ts/graphics';
import { palette, type Painter } from './painter.js';

/** Pixels from one bar to the next. */
export const BAR_PITCH = 4;

/** The loudest of some samples, from 0 to 1. */
export function peakOf(samples: Int16Array): number {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0) / 32768;
}

/** The peaks of as many equal parts of a sound as there are bars in an area. */
export function peaksOf(samples: Int16Array, area: Rect): number[] {
  const length = Math.floor(area.width / BAR_PITCH);
  const part = samples.length / length;
  return Array.from({ length }, (_, bar) => peakOf(samples.subarray(bar * part, (bar + 1) * part)));
}

/** Draws peaks as bars, in colour up to the fraction that has been played. */
export function drawWaveform(
  painter: Painter,
  area: Rect,
  peaks: number[],
  played: number,
  color: Color,
): void {
  for (let x = 0, bar = 0; x + BAR_PITCH <= area.width; x += BAR_PITCH, bar++) {
    const reach = Math.max(1, Math.round(((peaks[bar] ?? 0) * area.height) / 2));
    const top = area.top + area.height / 2 - reach;
    painter.box(area.left + x, top, BAR_PITCH - 1, 2 * reach, x < played * area.width ? color : palette.line);
  }
}
