import { Font, Rect, RenderWindow } from '@sfml-ts/graphics';
import { Clock, type Vector2 } from '@sfml-ts/system';
import { Keyboard, VideoMode } from '@sfml-ts/window';
import { HEIGHT, WIDTH } from './game.js';
import { Session } from './session.js';

const { Key } = Keyboard;
const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf', import.meta.url),
);
const window = new RenderWindow(new VideoMode(WIDTH, HEIGHT), 'Breakout');
window.setVerticalSyncEnabled(true);
window.setKeyRepeatEnabled(false);
const session = new Session(font);
const clock = new Clock();

/** Keeps the field's proportions in a window of any shape. */
function letterbox(size: Vector2): void {
  const scale = Math.min(size.x / WIDTH, size.y / HEIGHT);
  const [width, height] = [(scale * WIDTH) / size.x, (scale * HEIGHT) / size.y];
  const view = window.getDefaultView();
  view.setViewport(new Rect((1 - width) / 2, (1 - height) / 2, width, height));
  window.setView(view);
}

while (window.isOpen()) {
  for (const event of window.pollEvents()) {
    if (event.type === 'Closed') window.close();
    if (event.type === 'Resized') letterbox(event.size);
    if (event.type === 'LostFocus') session.setPaused(true);
    if (event.type !== 'KeyPressed') continue;
    if (event.code === Key.Space) session.proceed();
    if (event.code === Key.P || event.code === Key.Escape) session.setPaused();
  }
  const steering = Number(Keyboard.isKeyPressed(Key.Right)) - Number(Keyboard.isKeyPressed(Key.Left));
  // After a stall the game slows down, rather than losing a ball that nobody saw.
  session.advance(Math.min(clock.restart().asSeconds(), 0.05), steering);

  window.clear();
  session.draw(window);
  await window.display();
}
