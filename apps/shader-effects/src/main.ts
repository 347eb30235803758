import { Color, Font, Rect, RectangleShape, RenderWindow, Text, View } from '@sfml-ts/graphics';
import { Clock, Vector2 } from '@sfml-ts/system';
import { Keyboard, VideoMode } from '@sfml-ts/window';
import { paintLandscape, TILE } from './art.js';
import { burn, flag, lights, monitor, sparks, water } from './effects.js';

const [WIDTH, HEIGHT] = [960, 600];
const MARGIN = 18;
const [BRIGHT, DIM] = [new Color(238, 236, 250), new Color(140, 140, 172)];

const window = new RenderWindow(new VideoMode(WIDTH, HEIGHT), 'Shader effects');
window.setFramerateLimit(60);
const page = new View(new Rect(0, 0, WIDTH, HEIGHT));
const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);

/** A line of text whose left or right end is at `x`. */
function label(
  string: string,
  size: number,
  color: Color,
  x: number,
  y: number,
  side: 'left' | 'right',
): Text {
  const text = new Text(string, font, size);
  text.setFillColor(color);
  text.setPosition(side === 'left' ? x : Math.round(x - text.getLocalBounds().width), y);
  return text;
}

const picture = paintLandscape();
const effects = await Promise.all([water, monitor, burn, lights, flag, sparks].map((load) => load(picture)));
const labels = [
  label('Shader effects', 24, BRIGHT, MARGIN, 16, 'left'),
  label('Point at a tile to steer it', 14, DIM, WIDTH - MARGIN, 26, 'right'),
];

const tiles = effects.map((effect, index) => {
  const left = MARGIN + (index % 3) * (TILE.x + MARGIN);
  const top = 62 + Math.floor(index / 3) * (TILE.y + 48);
  labels.push(
    label(effect.title, 16, BRIGHT, left, top + TILE.y + 8, 'left'),
    label(effect.technique, 13, DIM, left + TILE.x, top + TILE.y + 11, 'right'),
  );
  const view = new View(new Rect(0, 0, TILE.x, TILE.y));
  view.setViewport(new Rect(left / WIDTH, top / HEIGHT, TILE.x / WIDTH, TILE.y / HEIGHT));
  return { effect, view, pointer: new Vector2(0.5, 0.5) };
});

const backdrop = new RectangleShape(TILE);
backdrop.setFillColor(new Color(6, 6, 12));
const clock = new Clock();
let mouse = new Vector2(-1, -1);

while (window.isOpen()) {
  for (const event of window.pollEvents()) {
    if (event.type === 'Closed') window.close();
    if (event.type === 'KeyPressed' && event.code === Keyboard.Key.Escape) window.close();
    if (event.type === 'MouseMoved' || event.type === 'TouchMoved') mouse = event.position;
  }

  const time = clock.getElapsedTime().asSeconds();
  const wandering = new Vector2(0.5 + Math.sin(time * 0.6) / 5, 0.5 + Math.cos(time * 0.9) / 7);
  window.clear(new Color(17, 18, 28));
  for (const tile of tiles) {
    const { x, y } = window.mapPixelToCoords(mouse, tile.view);
    const goal = window.getViewport(tile.view).contains(mouse)
      ? new Vector2(x / TILE.x, y / TILE.y)
      : wandering;
    tile.pointer = tile.pointer.add(goal.subtract(tile.pointer).multiply(0.2));
    window.setView(tile.view);
    window.draw(backdrop);
    tile.effect.draw(window, time, tile.pointer);
  }
  window.setView(page);
  for (const text of labels) window.draw(text);
  await window.display();
}
