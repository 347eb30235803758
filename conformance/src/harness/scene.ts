import type * as graphics from '@sfml-ts/graphics';
import type { RenderTarget, Text } from '@sfml-ts/graphics';
import type { VideoMode } from '@sfml-ts/window';

export const WIDTH = 300;
export const HEIGHT = 200;

/** The classes whose calls are recorded for C++ SFML. Plain values, such as colours, are simply imported. */
export const RECORDED_CLASSES = [
  'CircleShape',
  'ConvexShape',
  'Font',
  'Image',
  'RectangleShape',
  'RenderTexture',
  'RenderWindow',
  'Shader',
  'Sprite',
  'Text',
  'Texture',
  'Transform',
  'VertexArray',
  'VertexBuffer',
  'View',
] as const;

/** The real API, or the recorder's stand-in for it. */
export interface Library extends Pick<typeof graphics, (typeof RECORDED_CLASSES)[number]> {
  readonly VideoMode: typeof VideoMode;
  /** The address of one of the files that `files.ts` lists. */
  file(name: string): string;
  /** In a browser, loses the WebGL context and waits for its return. */
  loseContext(): Promise<void>;
  /** Makes C++ SFML 2.5.1 put this text's outlines where 2.6 does. */
  placeOutlinesAs26(text: Text): void;
}

/** What a scene draws with. */
export interface Stage extends Library {
  /** `WIDTH` × `HEIGHT`, cleared to `BACKGROUND`. */
  readonly target: RenderTarget & Pick<graphics.RenderTexture, 'getGl'>;
}

export type Platform = 'Node' | 'Chromium';
export type Draw = (stage: Stage) => void | Promise<void>;
export type Channels = readonly [red: number, green: number, blue: number, alpha?: number];

export const BACKGROUND: Channels = [20, 30, 50];

export interface SceneOptions {
  /** No pixel may differ at all: the bar for unrotated sprites and rectangles. */
  readonly exact?: boolean;
  /** The target is a window, not a render texture. */
  readonly window?: boolean;
  readonly settings?: ConstructorParameters<typeof graphics.RenderWindow>[3];
  /**
   * Where our window is an offscreen framebuffer to the driver, and the scene shows it. There it is held to what
   * C++ SFML draws in a render texture.
   */
  readonly offscreenIn?: readonly Platform[];
  /** WebGL has none, so Chromium must refuse the scene. */
  readonly usesGeometryShader?: boolean;
  /** For what SFML 2.5.1 lacks: the colour of each pixel, worked out by hand. */
  readonly expected?: (x: number, y: number) => Channels;
  /** For what SFML 2.5.1 lacks: the same picture by other means, for C++ SFML to draw. */
  readonly equivalent?: Draw;
}

export interface Scene extends SceneOptions {
  readonly name: string;
  readonly draw: Draw;
}

export function scene(name: string, ...rest: [Draw] | [SceneOptions, Draw]): Scene {
  return rest.length === 1 ? { name, draw: rest[0] } : { name, ...rest[0], draw: rest[1] };
}
