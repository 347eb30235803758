import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { screens } from '#platform';

/**
 * A size and a colour depth, for a window or a screen.
 *
 * @example
 * const window = new Window(VideoMode.getDesktopMode(), 'Game', Style.Fullscreen);
 */
export class VideoMode {
  /** In logical pixels. */
  readonly width: number;
  /** In logical pixels. */
  readonly height: number;
  /** The colour depth. */
  readonly bitsPerPixel: number;

  constructor();
  constructor(width: number, height: number, bitsPerPixel?: number);
  constructor(size: Vector2Like, bitsPerPixel?: number);
  constructor(first?: number | Vector2Like, second?: number, third?: number) {
    const isSize = typeof first === 'object';
    this.width = Math.trunc(isSize ? first.x : (first ?? 0));
    this.height = Math.trunc(isSize ? first.y : (second ?? 0));
    this.bitsPerPixel = (isSize ? second : third) ?? (first === undefined ? 0 : 32);
  }

  /** The mode of the main screen. */
  static getDesktopMode(): VideoMode {
    return new VideoMode(screens.getDesktopSize());
  }

  /** The modes that a fullscreen window can have, largest first. */
  static getFullscreenModes(): VideoMode[] {
    return screens
      .getFullscreenSizes()
      .map((size) => new VideoMode(size))
      .sort((a, b) => b.compare(a))
      .filter((mode, index, modes) => index === 0 || !mode.equals(modes[index - 1]));
  }

  /** The width and height. */
  get size(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  /** Whether a fullscreen window can have this mode. Other windows can have any. */
  isValid(): boolean {
    return VideoMode.getFullscreenModes().some((mode) => mode.equals(this));
  }

  /** C++'s `==`. */
  equals(other: VideoMode): boolean {
    return this.compare(other) === 0;
  }

  /** Negative, zero or positive, as C++ orders modes: by depth, then width, then height. */
  compare(other: VideoMode): number {
    return this.bitsPerPixel - other.bitsPerPixel || this.width - other.width || this.height - other.height;
  }
}
