import { expect, test } from 'vitest';
import * as sf from '../index.js';
import { box, failureOf, render, rowsOf, textureOf } from '../target/pictures.fixture.js';

const { BlendMode, Color, RenderStates, StencilComparison, StencilMode, StencilUpdateOperation, Transform } =
  sf;

test('states copy their transform, and the defaults cannot be spoilt', () => {
  const shift = new Transform().translate(1, 0);
  const texture = textureOf('R');
  const states = new RenderStates(sf.BlendAdd, shift, texture, null);
  const copy = states.clone();
  shift.translate(1, 0);
  states.transform.translate(5, 0);
  expect([copy.blendMode, copy.texture, copy.transform.transformPoint(0, 0).x]).toEqual([
    sf.BlendAdd,
    texture,
    1,
  ]);
  RenderStates.Default.blendMode = sf.BlendNone;
  expect(RenderStates.Default.blendMode.equals(new BlendMode(6, 7, 0, 1, 7, 0))).toBe(true);
});

test('nested drawables each get their own states', () => {
  class Shifted extends sf.Drawable {
    constructor(private readonly children: sf.Drawable[]) {
      super();
    }
    draw(target: sf.RenderTarget, states: sf.RenderStates) {
      states.transform.translate(1, 0);
      for (const child of this.children) target.draw(child, states);
    }
  }
  const tree = new Shifted([new Shifted([box(0, 0, 1, 1, Color.Red)]), box(0, 0, 1, 1, Color.Green)]);
  const states = new RenderStates(new Transform().translate(1, 0));
  expect(rowsOf(render(4, 1, (t) => t.draw(tree, states)))).toEqual(['..GR']);
  expect(states.transform.transformPoint(0, 0).x).toBe(1);
  expect(failureOf(() => render(1, 1, (t) => t.draw(undefined as never)))).toMatch(
    /^INVALID_ARGUMENT.*undefined/,
  );
});

test.each([
  ['BlendAlpha', [160, 80, 116, 255]],
  ['BlendAdd', [200, 100, 140, 255]],
  ['BlendMultiply', [0, 0, 47, 51]],
  ['BlendMin', [0, 0, 100, 51]],
  ['BlendMax', [200, 100, 120, 255]],
  ['BlendNone', [0, 0, 100, 51]],
] as const)('%s', (name, [r, g, b, a]) => {
  const picture = render(1, 1, (target) => {
    target.clear(new Color(200, 100, 120));
    target.draw(box(0, 0, 1, 1, new Color(0, 0, 100, 51)), sf[name]);
  });
  expect(picture.getPixel(0, 0)).toEqual({ r, g, b, a });
});

test('normalised coordinates run from 0 to 1', () => {
  const corners = [0, 1, 2, 3].map((i) => ({
    position: { x: (i & 1) * 2, y: i >> 1 },
    texCoords: { x: i & 1, y: 0 },
  }));
  const states = { texture: textureOf('RG'), coordinateType: sf.CoordinateType.Normalized };
  expect(rowsOf(render(2, 1, (t) => t.draw(corners, sf.PrimitiveType.TriangleStrip, states)))).toEqual([
    'RG',
  ]);
});

test('the stencil buffer masks draws, and clearStencil resets it', () => {
  const count = new StencilMode(StencilComparison.Always, StencilUpdateOperation.Increment, 0, 0xff, true);
  const where = (value: number) =>
    new StencilMode(StencilComparison.Equal, StencilUpdateOperation.Keep, value);
  const draw = (target: sf.RenderTarget) => {
    target.clear(Color.Black, 3);
    target.draw(box(1, 0, 3, 2, Color.White), count);
    target.draw(box(2, 0, 1, 2, Color.White), count);
    target.draw(box(0, 0, 4, 1, Color.Red), where(4));
    target.clearStencil(9);
    target.draw(box(0, 1, 4, 1, Color.Blue), where(9));
  };
  expect(rowsOf(render(4, 2, draw, { stencilBits: 8 }))).toEqual(['.R.R', 'BBBB']);
});
