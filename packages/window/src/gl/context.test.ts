import { expect, test } from 'vitest';
import { Context, ContextSettings, VideoMode, Window } from '../index.js';
import { getSharedContext } from '../internal.js';
import { fill, pixelAt } from './drawing.fixture.js';

test('each Context has its own framebuffer and viewport', () => {
  const [small, large] = [new Context(), new Context({}, { x: 30, y: 20 })];
  fill(small.getGl(), 1, 0, 0);
  fill(large.getGl(), 0, 0, 1);
  expect(pixelAt(small.getGl(), 0, 0)).toEqual([255, 0, 0, 255]);
  const gl = large.getGl();
  expect(pixelAt(gl, 29, 19)).toEqual([0, 0, 255, 255]);
  expect(gl.getParameter(gl.VIEWPORT)).toEqual(Int32Array.of(0, 0, 30, 20));
});

test('tells which Context or window is active', () => {
  const context = new Context();
  const id = Context.getActiveContextId();
  expect(Context.getActiveContext()).toBe(context);
  const window = new Window(new VideoMode(8, 8), '');
  expect(Context.getActiveContext()).toBeUndefined();
  expect([0, id]).not.toContain(Context.getActiveContextId());
  window.close();
  expect(Context.getActiveContextId()).toBe(0);
  context.setActive(true);
  expect(Context.getActiveContextId()).toBe(id);
  context.setActive(false);
  expect(Context.getActiveContextId()).toBe(0);
});

test('gives the nearest settings', () => {
  const context = new Context(new ContextSettings(16, 1, 1000, 2, 1));
  const gl = context.getGl();
  const settings = context.getSettings();
  expect(settings).toMatchObject({
    depthBits: 24,
    stencilBits: 8,
    attributeFlags: ContextSettings.Attribute.Core,
  });
  expect(settings.antialiasingLevel).toBe(gl.getParameter(gl.MAX_SAMPLES));
  expect(gl.getParameter(gl.VERSION)).toContain(`${settings.majorVersion}.${settings.minorVersion}`);
});

test('knows extensions and functions', () => {
  expect(Context.isExtensionAvailable('GL_EXT_texture_filter_anisotropic')).toBe(true);
  expect(Context.isExtensionAvailable('GL_EXT_no_such_thing')).toBe(false);
  expect(typeof Context.getFunction('glClear')).toBe(getSharedContext().isWebGl ? 'undefined' : 'bigint');
});

test('frees its framebuffer, and refuses use afterwards', () => {
  const context = new Context();
  const gl = context.getGl();
  const framebuffer = gl.getParameter(gl.FRAMEBUFFER_BINDING) as never;
  expect(gl.isFramebuffer(framebuffer)).toBe(true);
  context[Symbol.dispose]();
  context.dispose();
  expect(gl.isFramebuffer(framebuffer)).toBe(false);
  expect(() => context.getGl()).toThrow(expect.objectContaining({ code: 'DISPOSED' }));
});

test('refuses impossible sizes and settings', () => {
  expect(() => new Context({}, 0, 4)).toThrow('A context must be at least 1x1, not 0x4.');
  expect(() => new Context({}, 1e6, 4)).toThrow(expect.objectContaining({ code: 'TOO_LARGE' }));
  expect(() => new Context({ antialiasingLevel: NaN })).toThrow(/antialiasingLevel/);
});
