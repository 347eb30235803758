import type { Vector2Like } from '@sfml-ts/system';
import type { ContextSettings } from '../gl/context-settings.js';
import type { SharedContext } from '../gl/shared-context.js';
import type { Surface } from '../gl/surface.js';

export interface PlatformContext extends SharedContext {
  describe(): ContextSettings;
  hasExtension(name: string): boolean;
  getFunction(name: string): bigint | undefined;
}
export type PlatformSurface = Surface;
export interface WindowImpl {
  readonly surface: Surface;
  present(): void;
  close(): void;
}
export interface Video {
  getContext(): PlatformContext;
  createWindow(width: number, height: number, title: string, settings: ContextSettings): WindowImpl;
}
export interface Screens {
  getDesktopSize(): Vector2Like;
  getFullscreenSizes(): Vector2Like[];
}
