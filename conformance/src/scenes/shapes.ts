import { Color, Rect } from '@sfml-ts/graphics';
import { scene } from '../harness/scene.js';
import {
  box,
  cell,
  CREAM,
  faded,
  frame,
  hue,
  ORANGE,
  pattern,
  PINK,
  polygon,
  range,
  styled,
  TEAL,
  xy,
} from './props.js';

const exact = { exact: true };
const outlined = { fillColor: TEAL, outlineColor: faded(CREAM, 200) };

export const shapeScenes = [
  scene('rectangles', exact, (stage) => {
    for (const i of range(12)) stage.target.draw(box(stage, [i * 22, i * 14, 60, 35], hue(i)));
  }),
  scene('translucent rectangles', exact, (stage) => {
    for (const i of range(18)) stage.target.draw(box(stage, [i * 12, i * 7, 90, 70], hue(i, i * 15)));
  }),
  scene('rectangles at fractional positions and sizes', exact, (stage) => {
    for (const i of range(40)) {
      const { x, y } = cell(i, 8, 36);
      stage.target.draw(box(stage, [x + i / 8, y + i / 10, 20 + i / 4, 0.3 + i * 0.7], hue(i)));
    }
  }),
  scene('rectangles with edges through pixel centres', exact, (stage) => {
    for (const i of range(10))
      stage.target.draw(box(stage, [10.5 + i * 25, 20.5 + i * 9, 25, 60], hue(i, 180)));
  }),
  scene('rectangles of negative and zero size', exact, (stage) => {
    [xy(-50, 40), xy(50, -40), xy(-50, -40), xy(0, 40), xy(50, 0)].forEach(({ x, y }, i) => {
      stage.target.draw(box(stage, [60 + i * 45, 100, x, y], hue(i, 200)));
    });
  }),
  scene('rectangle outlines, outward and inward', exact, (stage) => {
    [1, 2.5, 7, -1, -2.5, -7, 0.4, -20].forEach((outlineThickness, i) => {
      const { x, y } = cell(i, 4, 72, 95, 16);
      stage.target.draw(box(stage, [x, y, 50, 65], TEAL, { ...outlined, outlineThickness }));
    });
  }),
  scene('rectangles beyond the edges', exact, (stage) => {
    stage.target.draw(box(stage, [-5000, 60, 10000, 30], ORANGE));
    stage.target.draw(box(stage, [280, -20, 100, 500], faded(TEAL, 128)));
    stage.target.draw(box(stage, [-30, -30, 60, 60], PINK));
  }),
  scene('rotated rectangles', (stage) => {
    for (const i of range(12)) {
      const settings = { origin: xy(-20, 6), rotation: i * 30 + 7, outlineThickness: 2 };
      stage.target.draw(box(stage, [150, 100, 70, 12], hue(i), settings));
    }
  }),
  scene('rectangles turned by right angles', (stage) => {
    for (const rotation of [90, 180, 270, 360, -90, 450]) {
      stage.target.draw(box(stage, [150, 100, 90, 40], hue(rotation + 90, 150), { rotation }));
    }
  }),
  scene('circles', ({ target, CircleShape }) => {
    [0.8, 2, 5.5, 11, 24, 47, 80].forEach((radius, i) => {
      target.draw(styled(new CircleShape(radius), { position: xy(8 + i * 20, 20), fillColor: hue(i, 190) }));
    });
  }),
  scene('circles of few and many points', ({ target, CircleShape }) => {
    [3, 4, 5, 6, 7, 12, 100, 1000].forEach((count, i) => {
      const settings = { ...outlined, position: cell(i, 4, 72, 95, 14), outlineThickness: 3 };
      target.draw(styled(new CircleShape(28, count), settings));
    });
  }),
  scene('rings with no fill', ({ target, CircleShape }) => {
    [1, 4, -6, 0.5].forEach((outlineThickness, i) => {
      const ring = styled(new CircleShape(20 + i * 22, 64), { outlineThickness, outlineColor: hue(i) });
      target.draw(
        styled(ring, { origin: xy(20 + i * 22), position: xy(150, 100), fillColor: Color.Transparent }),
      );
    });
  }),
  scene('ellipses from uneven and negative scales', ({ target, CircleShape }) => {
    [xy(3, 1), xy(-1, 2), xy(0.5, -2.2), xy(-3.3, -0.7)].forEach((scale, i) => {
      const settings = { position: xy(150, 100), scale, rotation: i * 11, outlineThickness: 2 };
      target.draw(styled(new CircleShape(20), { ...settings, fillColor: hue(i) }));
    });
  }),
  scene('convex shapes of both windings', (stage) => {
    const settings = { ...outlined, outlineThickness: 6 };
    stage.target.draw(polygon(stage, [20, 40, 90, 20, 130, 90, 100, 170, 30, 150], settings));
    stage.target.draw(polygon(stage, [180, 150, 250, 170, 280, 90, 240, 20, 170, 40], settings));
  }),
  scene('a star, which is no convex shape', (stage) => {
    const points = range(10).flatMap((i) => {
      const radius = i % 2 ? 38 : 80;
      return [radius * Math.sin((i * Math.PI) / 5), -radius * Math.cos((i * Math.PI) / 5)];
    });
    stage.target.draw(polygon(stage, points, { ...outlined, position: xy(150, 105), outlineThickness: 4 }));
  }),
  scene('thin triangles with outlines', (stage) => {
    [30, 16, 8, 4, 2].forEach((width, i) => {
      const settings = { ...outlined, position: xy(20.2, 22.3 + i * 38), outlineThickness: 1.5 };
      stage.target.draw(
        polygon(stage, [0, -width / 2, 120, 0, 0, width / 2], { ...settings, miterLimit: Infinity }),
      );
    });
  }),
  scene('thin triangles with inward outlines, turned', (stage) => {
    for (const i of range(9)) {
      const settings = { ...outlined, position: xy(150, 100), rotation: i * 40 + 3, outlineThickness: -1 };
      stage.target.draw(
        polygon(stage, [15, -4 - i, 90, 0, 15, 4 + i], { ...settings, miterLimit: Infinity }),
      );
    }
  }),
  scene('a shape with a point in the middle of an edge, and shapes of too few points', (stage) => {
    const settings = { ...outlined, outlineThickness: 5 };
    stage.target.draw(polygon(stage, [30, 30, 80, 30, 130, 30, 130, 150, 30, 150], settings));
    stage.target.draw(polygon(stage, [180, 40, 260, 160], settings));
    stage.target.draw(polygon(stage, [], settings));
  }),
  scene('a textured rectangle', exact, (stage) => {
    const texture = pattern(stage);
    stage.target.draw(box(stage, [10, 10, 120, 84], Color.White, { texture, outlineThickness: 3 }));
    stage.target.draw(
      box(stage, [150, 10, 128, 96], ORANGE, { texture, textureRect: new Rect(4, 8, 16, 12) }),
    );
    stage.target.draw(
      box(stage, [10, 120, 160, 56], CREAM, { texture, textureRect: new Rect(40, 28, -40, -28) }),
    );
  }),
  scene('textured circles and polygons', (stage) => {
    const texture = pattern(stage, 40, 28, { smooth: true });
    stage.target.draw(
      styled(new stage.CircleShape(65), { texture, position: xy(10, 30), outlineThickness: 3 }),
    );
    const settings = { texture, textureRect: new Rect(5, 3, 30, 20), rotation: 4 };
    stage.target.draw(polygon(stage, [170, 30, 280, 10, 290, 130, 200, 170], settings));
  }),
  scene('a shape keeps its texture rectangle unless told to reset it', exact, (stage) => {
    const shape = box(stage, [10, 10, 80, 56], Color.White, { texture: pattern(stage, 20, 14) });
    const larger = pattern(stage, 40, 28, { seed: 1 });
    for (const change of [
      () => shape.setTexture(larger),
      () => shape.setTexture(larger, true),
      () => shape.setTexture(null),
    ]) {
      change();
      stage.target.draw(shape);
      shape.move(90, 50);
    }
  }),
  scene('one shape, changed between draws', ({ target, CircleShape }) => {
    const shape = new CircleShape(10);
    for (const i of range(8)) {
      styled(shape, { radius: 12 + i * 3, pointCount: 4 + i, fillColor: hue(i), outlineThickness: i % 3 });
      shape.move(27, 14);
      shape.rotate(3);
      shape.scale(1.02, 0.97);
      target.draw(shape);
    }
  }),
  scene('the bounds of shapes', (stage) => {
    const bar = box(stage, [80, 30, 90, 40], ORANGE, {
      rotation: 33,
      outlineThickness: 5,
      origin: xy(10, 5),
    });
    const circle = styled(new stage.CircleShape(35, 7), { position: xy(190, 90), scale: xy(1.3, 0.9) });
    for (const shape of [bar, circle]) {
      stage.target.draw(shape);
      stage.target.draw(frame(stage, shape.getGlobalBounds()));
    }
  }),
  scene('antialiased shapes', { settings: { antialiasingLevel: 4 } }, (stage) => {
    stage.target.draw(
      styled(new stage.CircleShape(60, 50), { ...outlined, position: xy(20, 30), outlineThickness: 2 }),
    );
    stage.target.draw(box(stage, [190, 20, 100, 70], PINK, { rotation: 25 }));
  }),
];
