import { Sound, SoundBuffer } from '@sfml-ts/audio';
import { Color, ConvexShape, Font, RectangleShape, RenderWindow, Text } from '@sfml-ts/graphics';
import { Clock, Vector2 } from '@sfml-ts/system';
import { Keyboard, VideoMode } from '@sfml-ts/window';

const width = 800;
const height = 600;

const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);
const label = new Text('Catch the stars with ← and →', font, 24);
label.setPosition(20, 16);

// A short chime. For a file, use `await SoundBuffer.fromFile(url)`.
const samples = Int16Array.from({ length: 11_025 }, (_, i) => 9000 * Math.sin(i / 8) * Math.exp(-i / 2000));
const chime = new Sound(SoundBuffer.fromSamples(samples, 1, 44_100));

const basket = new RectangleShape({ x: 120, y: 18 });
basket.setOrigin(60, 0);
basket.setPosition(width / 2, height - 50);
basket.setFillColor(new Color(140, 200, 60));

const star = new ConvexShape(10);
for (let point = 0; point < 10; point++)
  star.setPoint(point, Vector2.fromPolar(point % 2 ? 9 : 20, 36 * point));
star.setPosition(width / 2, 80);
star.setFillColor(new Color(255, 214, 90));

const window = new RenderWindow(new VideoMode(width, height), 'Star catcher');
window.setVerticalSyncEnabled(true);
const clock = new Clock();
let score = 0;

while (window.isOpen()) {
  for (const event of window.pollEvents()) {
    if (event.type === 'Closed') window.close();
  }

  // The cap keeps a pause, such as a hidden tab, from becoming one huge step.
  update(Math.min(clock.restart().asSeconds(), 0.05));

  window.clear(new Color(18, 22, 44));
  window.draw(star);
  window.draw(basket);
  window.draw(label);
  await window.display();
}

function update(elapsed: number): void {
  const { x, y } = basket.getPosition();
  const direction =
    Number(Keyboard.isKeyPressed(Keyboard.Key.Right)) - Number(Keyboard.isKeyPressed(Keyboard.Key.Left));
  basket.setPosition(Math.min(Math.max(x + direction * 520 * elapsed, 60), width - 60), y);

  star.move(0, (220 + 12 * score) * elapsed);
  star.rotate(180 * elapsed);
  const isCaught = star.getGlobalBounds().intersects(basket.getGlobalBounds());
  if (!isCaught && star.getPosition().y < height + 20) return;

  if (isCaught) chime.play();
  score = isCaught ? score + 1 : 0;
  label.setString(`Score: ${score}`);
  star.setPosition(40 + Math.random() * (width - 80), -20);
}
