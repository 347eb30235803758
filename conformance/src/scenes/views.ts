import { Rect, type View } from '@sfml-ts/graphics';
import { scene, type Scene, type Stage } from '../harness/scene.js';
import {
  box,
  CREAM,
  drawStillLife,
  frame,
  hue,
  ORANGE,
  pattern,
  PINK,
  range,
  sprite,
  styled,
  xy,
} from './props.js';

function through(name: string, makeView: (stage: Stage) => View): Scene {
  return scene(name, (stage) => {
    stage.target.setView(makeView(stage));
    drawStillLife(stage);
  });
}

function overhanging({ target }: Stage, top: number): View {
  return styled(target.getDefaultView(), { viewport: new Rect(0.4, top, 1, 1) });
}

export const viewScenes = [
  through('a view of a rectangle', ({ View }) => new View(new Rect(40, 30, 200, 120))),
  through('a view made with no arguments', ({ View }) => new View()),
  through('a rotated view', ({ View }) => styled(new View(xy(150, 100), xy(330, 220)), { rotation: 23 })),
  through('a view that is upside down', ({ View }) => new View(xy(150, 100), xy(300, -200))),
  through('a viewport that falls between pixels', ({ target }) => {
    return styled(target.getDefaultView(), { viewport: new Rect(0.123, 0.2075, 0.611, 0.5525) });
  }),
  {
    ...through('a viewport that passes the edge', (stage) => overhanging(stage, -0.3)),
    // SFML 2.5.1 rounds the top of -60 to -59, which SFML 3 corrected. It takes -61 to give -60.
    equivalent: through('', (stage) => overhanging(stage, -0.305)).draw,
  },
  through('a view that is reset, moved, zoomed and turned', ({ View }) => {
    const view = styled(new View(), { rotation: 70 });
    view.reset(new Rect(0, 0, 300, 200));
    view.move(-13.5, 9.25);
    view.zoom(0.8);
    view.rotate(-370);
    return view;
  }),
  scene('a split screen with a map', (stage) => {
    [new Rect(0, 0, 0.5, 1), new Rect(0.5, 0, 0.5, 1), new Rect(0.7, 0.05, 0.25, 0.25)].forEach(
      (viewport, i) => {
        stage.target.setView(
          styled(new stage.View(xy(80 + i * 50, 100), xy(150 + i * 80, 200)), { viewport }),
        );
        drawStillLife(stage);
      },
    );
  }),
  scene('clear ignores the viewport', { exact: true }, (stage) => {
    stage.target.setView(styled(stage.target.getDefaultView(), { viewport: new Rect(0.5, 0.5, 0.5, 0.5) }));
    stage.target.clear(PINK);
    stage.target.draw(box(stage, [-100, -100, 300, 250], CREAM));
  }),
  scene('sprites under a scrolling camera', { exact: true }, (stage) => {
    const texture = pattern(stage, 32, 32);
    stage.target.setView(new stage.View(xy(1000.3, -500.7), xy(150, 100)));
    for (const i of range(24)) {
      stage.target.draw(
        sprite(stage, texture, { position: xy(912 + (i % 6) * 32, -560 + Math.floor(i / 6) * 32) }),
      );
    }
  }),
  scene('a view far from the origin', (stage) => {
    stage.target.setView(new stage.View(xy(100000, 50000), xy(300, 200)));
    for (const i of range(6))
      stage.target.draw(box(stage, [99880 + i * 40, 49950, 30, 80], hue(i), { rotation: i * 7 }));
  }),
  scene('mapping between pixels and coordinates', (stage) => {
    const { target } = stage;
    const view = styled(new stage.View(xy(10, 20), xy(90, 70)), {
      rotation: 30,
      viewport: new Rect(0.1, 0.2, 0.8, 0.7),
    });
    target.setView(view);
    const pixels = range(5).map((i) => target.mapCoordsToPixel(xy(i * 9 - 10, 21)));
    for (const i of range(5)) {
      target.draw(
        box(stage, [0, 0, 5, 5], ORANGE, { position: target.mapPixelToCoords(xy(50 + i * 40, 90)) }),
      );
    }
    target.setView(target.getDefaultView());
    for (const position of pixels) target.draw(box(stage, [0, 0, 20, 20], PINK, { position }));
    target.draw(frame(stage, target.getViewport(view)));
  }),
  scene('nested transforms', (stage) => {
    const transform = new stage.Transform().translate(40, 150);
    for (const i of range(9)) {
      const limb = box(stage, [0, -8, 70, 16], hue(i));
      stage.target.draw(limb, transform);
      transform.combine(limb.getTransform()).translate(70, 8).rotate(-24).scale(0.85, 0.9);
    }
  }),
  scene('transforms about a centre, sheared and inverted', (stage) => {
    const picture = sprite(stage, pattern(stage, 40, 28, { smooth: true }), { position: xy(130, 86) });
    const about = new stage.Transform().rotate(40, xy(100, 60)).scale(xy(2, 1.5), xy(150, 100));
    const shear = new stage.Transform(1, 0.8, -160, -0.2, 1.5, 10, 0, 0, 1);
    for (const transform of [about, about.getInverse(), shear]) stage.target.draw(picture, { transform });
    stage.target.draw(frame(stage, shear.transformRect(picture.getGlobalBounds())));
  }),
  scene('a projective transform', (stage) => {
    const transform = new stage.Transform(1, 0, 0, 0, 1, 0, 0.001, 0.002, 1);
    stage.target.draw(sprite(stage, pattern(stage), { position: xy(20), scale: xy(2) }), transform);
    stage.target.draw(box(stage, [150, 60, 140, 120], ORANGE), transform);
  }),
];
