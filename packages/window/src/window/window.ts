import { Vector2 } from '@sfml-ts/system';
import { yieldToEventLoop } from '@sfml-ts/system/internal';
import { video } from '#platform';
import { ContextSettings } from '../gl/context-settings.js';
import type { Gl } from '../gl/gl.js';
import { checkSize, negotiateSettings } from '../gl/negotiate-settings.js';
import { surfaces } from '../gl/surface.js';
import type { WindowImpl } from '../platform/platform.js';
import { Style } from './style.js';
import type { VideoMode } from './video-mode.js';
import type { WindowOptions } from './window-options.js';

/** A window that GL draws into. */
export class Window {
  private impl: WindowImpl | undefined;
  private settings = new ContextSettings();

  constructor(
    mode?: VideoMode,
    title = '',
    style: number = Style.Default,
    settings?: Partial<ContextSettings>,
    options?: WindowOptions,
  ) {
    if (mode) this.create(mode, title, style, settings, options);
  }

  create(
    mode: VideoMode,
    title: string,
    _style: number = Style.Default,
    settings: Partial<ContextSettings> = {},
    _options: WindowOptions = {},
  ): void {
    this.close();
    const context = video.getContext();
    checkSize(context, 'window', mode.width, mode.height);
    context.beforeForeignGl?.();
    this.settings = negotiateSettings(context, settings);
    this.impl = video.createWindow(mode.width, mode.height, title, this.settings);
    surfaces.set(this, this.impl.surface);
    this.setActive();
    this.onCreate();
  }

  close(): void {
    if (!this.impl) return;
    video.getContext().beforeForeignGl?.();
    this.impl.close();
    this.impl = undefined;
    surfaces.delete(this);
  }

  isOpen(): boolean {
    return this.impl !== undefined;
  }

  getSettings(): ContextSettings {
    return this.settings.clone();
  }

  getSize(): Vector2 {
    return new Vector2(this.impl?.surface.pixelWidth ?? 0, this.impl?.surface.pixelHeight ?? 0);
  }

  getPixelRatio(): number {
    return 1;
  }

  setActive(active = true): boolean {
    if (!this.impl) return false;
    video.getContext().beforeForeignGl?.();
    if (active) this.impl.surface.bind();
    return true;
  }

  getGl(): Gl {
    this.setActive();
    return video.getContext().gl;
  }

  display(): Promise<void> {
    if (this.setActive()) this.impl?.present();
    return yieldToEventLoop();
  }

  protected onCreate(): void {}

  protected onResize(): void {}
}
