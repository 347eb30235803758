import { Color, PrimitiveType, Vertex, VertexBuffer } from '@sfml-ts/graphics';
import { scene } from '../harness/scene.js';
import {
  bufferOf,
  frame,
  hue,
  ORANGE,
  pattern,
  PINK,
  quad,
  range,
  styled,
  TEAL,
  xy,
  zigzag,
} from './props.js';

const { Points, Lines, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads } = PrimitiveType;
const types = Object.entries({ Points, Lines, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads });

/** Enough for a wrong one to pass the bar's allowance, and a remainder that fills no primitive. */
function verticesFor(type: PrimitiveType): Vertex[] {
  if (type === Points) return range(900).map((i) => new Vertex(xy((i * 7.31) % 300, i / 4.7 + 0.1), hue(i)));
  if (type !== Quads) return zigzag(11, 210);
  return range(4)
    .flatMap((i) =>
      quad(
        [10 + i * 60, 10 + i * 25, 100, 90],
        range(4).map((k) => hue(i + k, 210)),
      ),
    )
    .slice(0, -1);
}

export const primitiveScenes = [
  ...types.map(([name, type]) =>
    scene(`${name} from a list`, ({ target }) => target.draw(verticesFor(type), type)),
  ),
  ...types.map(([name, type]) =>
    scene(`${name} from a vertex buffer, textured and transformed`, (stage) => {
      const texture = pattern(stage, 40, 28, { smooth: true, seed: 1 });
      const transform = new stage.Transform().translate(15, 12).rotate(3, xy(150, 100)).scale(0.9, 0.9);
      stage.target.draw(bufferOf(stage, type, verticesFor(type)), { texture, transform });
    }),
  ),
  scene('points on pixel corners and centres', ({ target }) => {
    const points = range(1200).map(
      (i) => new Vertex(xy(10 + (i % 40) * 6.5, 10 + Math.floor(i / 40) * 5.5), hue(i)),
    );
    target.draw(points, Points);
  }),
  scene('lines along pixel edges and centres', ({ target }) => {
    for (const i of range(24)) {
      const at = 10 + i * 7.5;
      const ends = [xy(10, at), xy(100, at), xy(105 + at, 10), xy(105 + at, 190)];
      target.draw(
        ends.map((end) => new Vertex(end, hue(i))),
        Lines,
      );
    }
  }),
  scene('lines in every direction', ({ target }) => {
    const ends = range(48).flatMap((i) =>
      [12, 95].map((r) => xy(150 + r * Math.cos(i / 7.6), 100 + r * Math.sin(i / 7.6))),
    );
    target.draw(
      ends.map((end, i) => new Vertex(end, hue(i))),
      Lines,
    );
  }),
  scene('strips and fans in a row stay apart', (stage) => {
    [LineStrip, LineStrip, TriangleStrip, TriangleStrip, TriangleFan, TriangleFan].forEach((type, i) => {
      const transform = new stage.Transform().translate((i % 2) * 150, (i >> 1) * 66).scale(0.5, 0.33);
      stage.target.draw(zigzag(5 + i, 200), type, transform);
    });
  }),
  scene('a quad is split along the same diagonal', ({ target }) => {
    target.draw(quad([20, 20, 260, 160], [Color.Red, Color.Green, Color.Blue, Color.Black]), Quads);
  }),
  scene('a texture on a quad that is no parallelogram', (stage) => {
    const vertices = quad([20, 20, 260, 160], [Color.White]);
    vertices[1].position = xy(190, 50);
    stage.target.draw(vertices, Quads, pattern(stage, 40, 28, { smooth: true }));
  }),
  scene('a vertex array, changed between draws, and its bounds', (stage) => {
    const array = new stage.VertexArray(Triangles);
    for (const vertex of zigzag(9, 160)) array.append(vertex);
    stage.target.draw(array);
    array.set(1, new Vertex(xy(150, 190), Color.Red));
    array.resize(6);
    stage.target.draw(styled(array, { primitiveType: TriangleFan }));
    stage.target.draw(frame(stage, array.getBounds()));
    array.clear();
    stage.target.draw(array);
  }),
  scene('parts of a vertex buffer', (stage) => {
    const buffer = bufferOf(stage, Triangles, zigzag(12), VertexBuffer.Usage.Static);
    stage.target.draw(buffer, 1, 3);
    stage.target.draw(buffer, 6, 100);
    stage.target.draw(buffer, 50, 3);
  }),
  scene('quads from the middle of a vertex buffer', (stage) => {
    const vertices = [
      ...zigzag(3),
      ...quad([20, 20, 100, 90], [ORANGE, TEAL]),
      ...quad([150, 80, 100, 90], [PINK]),
    ];
    stage.target.draw(bufferOf(stage, Quads, vertices), 3, 8);
  }),
  scene('vertex buffers copied, swapped and grown', (stage) => {
    const first = bufferOf(stage, Quads, quad([10, 10, 80, 60], [ORANGE]), VertexBuffer.Usage.Dynamic);
    const second = bufferOf(stage, Quads, quad([110, 10, 80, 60], [TEAL]));
    const copy = bufferOf(stage, Quads, quad([0, 0, 300, 200], [PINK]));
    copy.update(first);
    first.swap(second);
    second.update([...quad([10, 120, 80, 60], [PINK]), ...quad([200, 120, 80, 60], [TEAL, PINK])], 8, 0);
    for (const buffer of [first, second, copy]) stage.target.draw(buffer);
  }),
];
