// What SFML 2.5.1 lacks. Each scene states its pixels, worked out from the feature's definition.
import {
  BlendMax,
  BlendMin,
  BlendMode,
  Color,
  CoordinateType,
  PrimitiveType,
  Rect,
  StencilComparison,
  StencilMode,
  StencilUpdateOperation,
} from '@sfml-ts/graphics';
import { BACKGROUND, scene, type Channels, type Scene, type Stage } from '../harness/scene.js';
import { box, pattern, polygon, quad, range, styled, xy } from './props.js';

const { Always, Equal, NotEqual } = StencilComparison;
const { Keep, Replace } = StencilUpdateOperation;
const RED: Channels = [255, 0, 0];
const WHITE: Channels = [255, 255, 255];
const WHOLE = [0, 0, 300, 200];
const stencilled = { exact: true, settings: { stencilBits: 8 } };

const isIn = (x: number, y: number, [left, top, width, height]: number[]): boolean =>
  x >= left && x < left + width && y >= top && y < top + height;

function writeStencil(stage: Stage, area: number[], value: number, operation = Replace): void {
  stage.target.draw(box(stage, area, Color.Green), new StencilMode(Always, operation, value, 0xff, true));
}

function fillWhere(
  stage: Stage,
  area: number[],
  color: Color,
  ...[comparison, value, mask = 0xff]: number[]
): void {
  stage.target.draw(box(stage, area, color), new StencilMode(comparison, Keep, value, mask, false));
}

function maskScene(name: string, options: Partial<Scene>): Scene {
  const expected = (x: number, y: number): Channels => {
    if (isIn(x, y, [40, 30, 100, 80])) return x >= 90 ? RED : BACKGROUND;
    return y >= 100 ? WHITE : BACKGROUND;
  };
  return scene(name, { ...stencilled, ...options, expected }, (stage) => {
    stage.target.clearStencil(0);
    writeStencil(stage, [40, 30, 100, 80], 1);
    fillWhere(stage, [90, 0, 210, 200], Color.Red, Equal, 1);
    fillWhere(stage, [0, 100, 300, 100], Color.White, NotEqual, 1);
  });
}

function scissorScene(name: string, window: boolean): Scene {
  // A tenth, a quarter, a half and three tenths of 300 × 200; the clear after it is cut to its own scissor.
  const expected = (x: number, y: number): Channels =>
    isIn(x, y, [150, 0, 150, 60]) ? WHITE : isIn(x, y, [30, 50, 150, 60]) || y >= 190 ? RED : BACKGROUND;
  return scene(name, { exact: true, window, expected }, (stage) => {
    const { target } = stage;
    target.setView(styled(target.getDefaultView(), { scissor: new Rect(0.1, 0.25, 0.5, 0.3) }));
    target.draw(box(stage, WHOLE, Color.Red));
    target.setView(styled(target.getDefaultView(), { scissor: new Rect(0.5, 0, 0.5, 0.3) }));
    target.clear(Color.White);
    target.setView(target.getDefaultView());
    target.draw(box(stage, [0, 190, 300, 10], Color.Red));
  });
}

/** Draws (200, 10, 90, 100) over (50, 120, 90, 180). */
function blendScene(name: string, blendMode: BlendMode, result: Channels): Scene {
  const expected = (x: number, y: number): Channels =>
    isIn(x, y, [50, 50, 100, 80]) ? result : [50, 120, 90, 180];
  return scene(name, { exact: true, expected }, (stage) => {
    stage.target.clear(new Color(50, 120, 90, 180));
    stage.target.draw(box(stage, [50, 50, 100, 80], new Color(200, 10, 90, 100)), blendMode);
  });
}

/** A red shape with a white outline, each given by a test of the pixel's centre. */
function outlineOf(isFill: (x: number, y: number) => boolean, isOutline: typeof isFill): Partial<Scene> {
  return {
    expected: (x, y) => (isFill(x + 0.5, y + 0.5) ? RED : isOutline(x + 0.5, y + 0.5) ? WHITE : BACKGROUND),
  };
}

/** A square of 100 with an outline of 30. A corner is cut off `limit × 30` from its point, along the diagonal. */
function squareScene(name: string, miterLimit: number): Scene {
  const beyond = (x: number, y: number): number[] => [Math.abs(x - 150) - 50, Math.abs(y - 100) - 50];
  const options = outlineOf(
    (x, y) => Math.max(...beyond(x, y)) < 0,
    (x, y) => {
      const [across, down] = beyond(x, y);
      return Math.max(across, down) < 30 && (across + down) / Math.SQRT2 < miterLimit * 30;
    },
  );
  return scene(name, { ...options, exact: true }, (stage) => {
    stage.target.draw(box(stage, [100, 50, 100, 100], Color.Red, { outlineThickness: 30, miterLimit }));
  });
}

/** The sides slope by 9 in 40, so a line 4 from them is 4.1 higher, and the full mitre would be 18.2 long. */
function spikeScene(name: string, miterLimit: number): Scene {
  const halfHeight = (x: number): number => ((220 - x) * 9) / 40;
  const options = outlineOf(
    (x, y) => x > 60 && Math.abs(y - 100) < halfHeight(x),
    (x, y) => x > 56 && x < 220 + miterLimit * 4 && Math.abs(y - 100) < halfHeight(x) + 4.1,
  );
  return scene(name, { ...options, exact: true }, (stage) => {
    const settings = { fillColor: Color.Red, outlineThickness: 4, miterLimit };
    stage.target.draw(polygon(stage, [60, 64, 220, 100, 60, 136], settings));
  });
}

/** Whether the reference 5 passes against a stored 4, 5 and 6, in the order of the enumeration. */
const COMPARISONS = ['---', '--+', '-++', '+--', '++-', '-+-', '+-+', '+++'];
/** What each operation with the reference 9 makes of a stored 0, 5 and 255, in the order of the enumeration. */
const OPERATIONS = [
  [0, 5, 255],
  [0, 0, 0],
  [9, 9, 9],
  [1, 6, 255],
  [0, 4, 254],
  [255, 250, 0],
];

export const byHandScenes = [
  maskScene('a stencil mask', {}),
  maskScene('a stencil mask in a window', { window: true }),
  maskScene('a stencil mask with antialiasing', { settings: { stencilBits: 8, antialiasingLevel: 4 } }),
  scene(
    'every stencil comparison',
    {
      ...stencilled,
      expected: (x, y) => (COMPARISONS[Math.floor(y / 25)][Math.floor(x / 100)] === '+' ? RED : BACKGROUND),
    },
    (stage) => {
      for (const i of range(3)) writeStencil(stage, [i * 100, 0, 100, 200], 4 + i);
      for (const comparison of range(8))
        fillWhere(stage, [0, comparison * 25, 300, 25], Color.Red, comparison, 5);
    },
  ),
  scene(
    'every stencil operation',
    { ...stencilled, expected: (x, y) => [OPERATIONS[Math.floor(x / 50)][Math.floor(y / 70)], 0, 77] },
    (stage) => {
      [0, 5, 255].forEach((value, i) => writeStencil(stage, [0, i * 70, 300, 70], value));
      for (const operation of range(6)) writeStencil(stage, [operation * 50, 0, 50, 200], 9, operation);
      // Shows each stored value as its red.
      for (const value of range(256)) fillWhere(stage, WHOLE, new Color(value, 0, 77), Equal, value);
    },
  ),
  scene(
    'a stencil comparison through a mask of bits',
    // Of 0 to 9, those whose bits 2 and 4 read "2" are 2 and 3.
    { ...stencilled, expected: (x) => (x >= 60 && x < 120 ? RED : BACKGROUND) },
    (stage) => {
      for (const value of range(10)) writeStencil(stage, [value * 30, 0, 30, 200], value);
      fillWhere(stage, WHOLE, Color.Red, Equal, 0b1010, 0b0110);
    },
  ),
  scene(
    'clear keeps the stencil unless it is given a value',
    { ...stencilled, expected: (x, y) => (y >= 150 ? WHITE : x < 100 ? RED : [0, 0, 255]) },
    (stage) => {
      stage.target.clear(Color.Green, 7);
      writeStencil(stage, [100, 0, 200, 200], 3);
      stage.target.clear(Color.Blue);
      fillWhere(stage, WHOLE, Color.Red, Equal, 7);
      stage.target.clearStencil(2);
      fillWhere(stage, [0, 150, 300, 50], Color.White, Equal, 2);
    },
  ),
  scissorScene('scissors', false),
  scissorScene('scissors in a window', true),
  scene(
    'a scissor is measured on the target, whatever the viewport and rotation',
    { exact: true, expected: (x, y) => (isIn(x, y, [150, 40, 60, 60]) ? RED : BACKGROUND) },
    (stage) => {
      const settings = {
        viewport: new Rect(0.5, 0, 0.5, 0.5),
        scissor: new Rect(0.2, 0.2, 0.5, 0.6),
        rotation: 30,
      };
      stage.target.setView(styled(stage.target.getDefaultView(), settings));
      stage.target.draw(box(stage, [-500, -500, 1300, 1200], Color.Red));
    },
  ),
  blendScene('BlendMin', BlendMin, [50, 10, 90, 100]),
  blendScene('BlendMax', BlendMax, [200, 120, 90, 180]),
  blendScene(
    'Min and Max ignore their factors',
    new BlendMode(
      BlendMode.Factor.Zero,
      BlendMode.Factor.SrcAlpha,
      BlendMode.Equation.Max,
      BlendMode.Factor.DstColor,
      BlendMode.Factor.Zero,
      BlendMode.Equation.Min,
    ),
    [200, 120, 90, 100],
  ),
  squareScene('a mitre limit of 1', 1),
  squareScene('a mitre limit just under the corner', 1.25),
  squareScene('a mitre limit just over the corner', 1.42),
  spikeScene('a spike cut off by the mitre limit', 2),
  spikeScene('a spike within the mitre limit', 5),
  scene(
    // The sides slope by 31 in 480, so a line 7.2 from them is 7.215 higher, and the full mitre would be 112 long.
    'a needle cut off at the default mitre limit of 10',
    outlineOf(
      (x, y) => x > 20 && Math.abs(y - 100) < ((180 - x) * 31) / 480,
      (x, y) => x > 12.8 && x < 180 + 72 && Math.abs(y - 100) < ((180 - x) * 31) / 480 + 7.215,
    ),
    (stage) => {
      const points = [20, 100 - 31 / 3, 180, 100, 20, 100 + 31 / 3];
      stage.target.draw(polygon(stage, points, { fillColor: Color.Red, outlineThickness: 7.2 }));
    },
  ),
  scene(
    // The centre of its bounds lies on the long side, where SFML 2.5.1 cannot tell inside from outside.
    'the outline of a right triangle',
    outlineOf(
      (x, y) => x > 60 && y > 40 && 3 * (x - 60) + 4 * (y - 40) < 480,
      (x, y) => x > 50 && y > 30 && 3 * (x - 60) + 4 * (y - 40) < 480 + 5 * 10,
    ),
    (stage) =>
      stage.target.draw(
        polygon(stage, [60, 40, 220, 40, 60, 160], { fillColor: Color.Red, outlineThickness: 10 }),
      ),
  ),
  scene(
    'normalised texture coordinates',
    {
      exact: true,
      equivalent: (stage) => {
        stage.target.draw(
          quad([20, 20, 160, 112], [Color.White], xy(20, 28)),
          PrimitiveType.Quads,
          pattern(stage),
        );
      },
    },
    (stage) => {
      const states = { texture: pattern(stage), coordinateType: CoordinateType.Normalized };
      stage.target.draw(quad([20, 20, 160, 112], [Color.White], xy(0.5, 1)), PrimitiveType.Quads, states);
    },
  ),
];
