import { Color, Font, Rect, RectangleShape, RenderWindow, Text, View } from '@sfml-ts/graphics';
import { Clock } from '@sfml-ts/system';
import { Keyboard, Style, VideoMode } from '@sfml-ts/window';
import { Pilot } from './pilot.js';
import { TileMap, WORLD_SIZE } from './tile-map.js';

const { Key } = Keyboard;
const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);
const window = new RenderWindow(new VideoMode(960, 600), 'Tile map', Style.Titlebar | Style.Close);
window.setVerticalSyncEnabled(true);

const map = new TileMap();
const pilots = [
  new Pilot(0, new Color(255, 90, 95), Key.A, Key.D),
  new Pilot(1, new Color(255, 215, 70), Key.Left, Key.Right),
];
const minimap = new View(new Rect(0, 0, WORLD_SIZE, WORLD_SIZE));
minimap.setViewport(new Rect(384 / 960, 396 / 600, 192 / 960, 192 / 600));

const ink = new Color(16, 20, 36);
const frames = [new Rect(477, 0, 6, 600), new Rect(379, 391, 202, 202)].map(({ position, size }) => {
  const frame = new RectangleShape(size);
  frame.setPosition(position);
  frame.setFillColor(ink);
  return frame;
});
const labels = ['Steer with A and D', 'Steer with ← and →'].map((string, side) => {
  const label = new Text(string, font, 18);
  label.setPosition(16 + 484 * side, 12);
  label.setOutlineColor(ink);
  label.setOutlineThickness(2);
  return label;
});

function drawWorld(view: View, gliderScale: number): void {
  window.setView(view);
  window.draw(map);
  for (const pilot of pilots) pilot.drawGlider(window, gliderScale);
}

const clock = new Clock();
while (window.isOpen()) {
  for (const event of window.pollEvents()) if (event.type === 'Closed') window.close();
  const seconds = Math.min(clock.restart().asSeconds(), 0.05);
  for (const pilot of pilots) pilot.fly(seconds);

  window.clear(ink);
  for (const pilot of pilots) drawWorld(pilot.view, 1);
  window.setView(window.getDefaultView());
  for (const overlay of [...frames, ...labels]) window.draw(overlay);
  drawWorld(minimap, 6);
  await window.display();
}
