import { SfmlError } from '@sfml-ts/system';
import { ContextSettings } from '../../gl/context-settings.js';
import type { Gl } from '../../gl/gl.js';
import type { PlatformContext } from '../platform.js';

/** The page's WebGL2 context. Its canvas is lent to one window at a time, which then needs no copy. */
export class WebGlContext implements PlatformContext {
  readonly gl: Gl;
  readonly isWebGl = true;
  readonly canvas: HTMLCanvasElement;
  /** The most pixels that a side of a canvas can have. */
  readonly sizeLimit: number;
  beforeForeignGl: (() => void) | undefined;
  isCanvasLent = false;
  readonly surfaceListeners = new Set<() => void>();
  private readonly webGl: WebGL2RenderingContext;
  private readonly listeners: (() => void)[] = [];

  constructor() {
    // In a worker there is no page, and so no window, but textures can still be drawn to.
    const canvas = globalThis.document?.createElement('canvas') ?? new OffscreenCanvas(1, 1);
    canvas.width = canvas.height = 1;
    let reason = '';
    canvas.addEventListener('webglcontextcreationerror', (event) => {
      reason = ` (${(event as WebGLContextEvent).statusMessage})`;
    });
    // Without preserveDrawingBuffer, an await between two draws would lose the first.
    const webGl = canvas.getContext('webgl2', {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    if (!webGl) {
      throw new SfmlError(
        'UNAVAILABLE',
        `WebGL2 is not available${reason}. Use a current browser, with hardware acceleration turned on.`,
      );
    }
    // Cancelling the loss is what asks the browser to restore the context.
    canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
    canvas.addEventListener('webglcontextrestored', () => {
      for (const listener of [...this.listeners, ...this.surfaceListeners]) listener();
    });
    this.canvas = canvas;
    this.webGl = webGl;
    this.sizeLimit = webGl.getParameter(webGl.MAX_RENDERBUFFER_SIZE);
    this.gl = webGl as unknown as Gl;
  }

  isLost(): boolean {
    return this.webGl.isContextLost();
  }

  onRestored(listener: () => void): void {
    this.listeners.push(listener);
  }

  setSrgbEncoding(): void {
    // WebGL encodes whenever the target is sRGB.
  }

  describe(): ContextSettings {
    return new ContextSettings(0, 0, 0, 3, 0, ContextSettings.Attribute.Core);
  }

  hasExtension(name: string): boolean {
    return this.webGl.getExtension(name.replace(/^GL_/, '')) !== null;
  }

  getFunction(): undefined {
    return undefined;
  }
}

let context: WebGlContext | undefined;

/** The context, made on first use. */
export function getWebGlContext(): WebGlContext {
  return (context ??= new WebGlContext());
}
