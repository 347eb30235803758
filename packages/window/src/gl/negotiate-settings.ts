import { SfmlError } from '@sfml-ts/system';
import type { PlatformContext } from '../platform/platform.js';
import type { ContextSettings } from './context-settings.js';

/** The nearest settings that the shared context can give. */
export function negotiateSettings(
  context: PlatformContext,
  wanted: Partial<ContextSettings>,
): ContextSettings {
  const { gl } = context;
  const level = wanted.antialiasingLevel ?? 0;
  if (!(level >= 0))
    throw new SfmlError('INVALID_ARGUMENT', `antialiasingLevel must be 0 or more, not ${level}.`);
  const settings = context.describe();
  settings.antialiasingLevel =
    level > 1 ? Math.min(Math.ceil(level), gl.getParameter(gl.MAX_SAMPLES) as number) : 0;
  settings.sRgbCapable = wanted.sRgbCapable ?? false;
  // Every device has the two as one buffer.
  if (wanted.depthBits || wanted.stencilBits) [settings.depthBits, settings.stencilBits] = [24, 8];
  return settings;
}

/** Refuses a size that is not whole, positive and within the device's limit. */
export function checkSize(context: PlatformContext, what: string, width: number, height: number): void {
  const { gl } = context;
  if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0)) {
    throw new SfmlError('INVALID_ARGUMENT', `A ${what} must be at least 1x1, not ${width}x${height}.`);
  }
  // Null while the context is lost.
  const limit = gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number | null;
  if (limit && Math.max(width, height) > limit) {
    throw new SfmlError(
      'TOO_LARGE',
      `A ${what} of ${width}x${height} is over the device's limit of ${limit}x${limit}.`,
    );
  }
}
