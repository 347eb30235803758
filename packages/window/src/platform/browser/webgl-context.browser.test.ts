import { expect, test } from 'vitest';
import { fill, pixelAt } from '../../gl/drawing.fixture.js';
import { Context, VideoMode, Window } from '../../index.js';
import { getSharedContext } from '../../internal.js';

test('windows and Contexts come back after a lost context, once the listeners have run', async () => {
  const windows = [new Window(new VideoMode(20, 20), ''), new Window(new VideoMode(20, 20), '')];
  const context = new Context();
  const shared = getSharedContext();
  const gl = shared.gl as unknown as WebGL2RenderingContext;
  const extension = gl.getExtension('WEBGL_lose_context')!;
  const hear = (window: Window) => [...window.pollEvents()].some(({ type }) => type === 'ContextRestored');

  const lost = new Promise((resolve) =>
    gl.canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)),
  );
  extension.loseContext();
  await lost;
  expect(shared.isLost()).toBe(true);
  windows[1].setSize(30, 30);
  await Promise.all(windows.map((window) => window.display()));

  const heardEarly = new Promise((resolve) => shared.onRestored(() => resolve(windows.some(hear))));
  extension.restoreContext();
  expect(await heardEarly).toBe(false);
  await new Promise((resolve) => setTimeout(resolve));
  expect(windows.map(hear)).toEqual([true, true]);
  for (const target of [...windows, context]) {
    fill(target.getGl(), 1, 0, 1);
    expect(pixelAt(shared.gl, 0, 0)).toEqual([255, 0, 255, 255]);
  }
});

test('a worker can have a Context, and is told that it cannot have a window', async () => {
  const worker = new Worker(new URL('./worker.fixture.ts', import.meta.url), { type: 'module' });
  const { data } = await new Promise<MessageEvent>((resolve, reject) =>
    Object.assign(worker, { onmessage: resolve, onerror: reject }),
  );
  worker.terminate();
  expect(data).toEqual({
    pixel: [255, 0, 0, 255],
    refusal: expect.stringContaining('A worker cannot open a window'),
  });
});
