import { Color, Font, PrimitiveType, Rect, RenderWindow, Text, Vertex, View } from '@sfml-ts/graphics';
import { Clock, Vector2 } from '@sfml-ts/system';
import { Keyboard, Mouse, Style, VideoMode } from '@sfml-ts/window';
import { createCube } from './cube.js';

const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);
const window = new RenderWindow(new VideoMode(800, 600), 'OpenGL', Style.Default, {
  depthBits: 24,
  antialiasingLevel: 4,
});
window.setVerticalSyncEnabled(true);

const { majorVersion, minorVersion, antialiasingLevel } = window.getSettings();
const title = new Text('2D text over raw GL', font, 44);
title.setOutlineColor(new Color(14, 16, 32));
title.setOutlineThickness(4);
const caption = new Text(
  `Drag to turn the cube  ·  GL ${majorVersion}.${minorVersion}, ${antialiasingLevel} samples a pixel`,
  font,
  15,
);
caption.setFillColor(new Color(176, 184, 220));
let background: Vertex[] = [];

function layOut({ x: width, y: height }: Vector2): void {
  window.setView(new View(new Rect(0, 0, width, height)));
  const row = (y: number, color: Color): Vertex[] => [0, width].map((x) => new Vertex({ x, y }, color));
  background = [...row(0, new Color(14, 16, 32)), ...row(height, new Color(52, 44, 104))];
  const center = (text: Text, y: number): void =>
    text.setPosition(Math.round((width - text.getLocalBounds().width) / 2), Math.round(y));
  center(title, height * 0.66);
  center(caption, height - 40);
}
layOut(window.getSize());

let drawCube = createCube(window.getGl());
let angles = new Vector2(0.6, 0.5);
const clock = new Clock();

while (window.isOpen()) {
  const isDragging = Mouse.isButtonPressed(Mouse.Button.Left);
  const elapsed = clock.restart().asSeconds();
  if (!isDragging) angles = angles.add({ x: 0.5 * elapsed, y: 0.2 * elapsed });

  window.handleEvents({
    Closed: () => window.close(),
    KeyPressed: ({ code }) => code === Keyboard.Key.Escape && window.close(),
    Resized: ({ size }) => layOut(size),
    MouseMovedRaw: ({ delta }) => isDragging && (angles = angles.add(delta.divide(120))),
    ContextRestored: () => (drawCube = createCube(window.getGl())),
  });
  if (!window.isOpen()) break;

  window.pushGLStates();
  window.draw(background, PrimitiveType.TriangleStrip);
  window.popGLStates();

  drawCube(angles, window.getSize().multiply(window.getPixelRatio()));

  window.pushGLStates();
  window.draw(title);
  window.draw(caption);
  window.popGLStates();

  await window.display();
}
