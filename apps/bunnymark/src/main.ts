import { Color, Font, RectangleShape, RenderWindow, Sprite, Text } from '@sfml-ts/graphics';
import { Clock } from '@sfml-ts/system';
import { Keyboard, Mouse, Style, Touch, VideoMode } from '@sfml-ts/window';
import { createBunnyTexture } from './bunny-texture.js';

const [WIDTH, HEIGHT, GRAVITY] = [800, 600, 900];
const TINTS = [0xffffffff, 0xffd6a5ff, 0xfdffb6ff, 0xcaffbfff, 0x9bf6ffff, 0xffc6ffff].map(Color.fromInteger);
const texture = createBunnyTexture();

class Bunny extends Sprite {
  private x: number = Math.random() * (WIDTH - 28);
  private y: number = 60 + Math.random() * (HEIGHT - 100);
  private speedX: number = (Math.random() - 0.5) * 500;
  private speedY: number = (Math.random() - 0.5) * 400;

  hop(seconds: number): void {
    this.speedY += GRAVITY * seconds;
    this.x += this.speedX * seconds;
    this.y += this.speedY * seconds;
    if (this.speedX < 0 ? this.x < 0 : this.x > WIDTH - 28) this.speedX *= -1;
    if (this.y > HEIGHT - 40) this.speedY = -300 - Math.random() * 650;
    this.setPosition(this.x, this.y);
  }
}

const bunnies: Bunny[] = [];
function addBunnies(count: number): void {
  for (let index = 0; index < count; index++) {
    const bunny = new Bunny(texture);
    bunny.setColor(TINTS[index % TINTS.length]);
    bunnies.push(bunny);
  }
}

const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);
const window = new RenderWindow(new VideoMode(WIDTH, HEIGHT), 'Bunnymark', Style.Titlebar | Style.Close);
window.setVerticalSyncEnabled(true);
const panel = new RectangleShape(WIDTH, 44);
panel.setFillColor(new Color(12, 16, 32, 230));
const counter = new Text('', font, 18);
counter.setPosition(16, 11);
const hint = new Text('Hold a mouse button or Space for more', font, 14);
hint.setPosition(WIDTH - 16 - Math.round(hint.getLocalBounds().width), 14);
hint.setFillColor(new Color(160, 175, 215));
const sky = new Color(44, 62, 110);
const clock = new Clock();
let frameSeconds = 1 / 60;
addBunnies(500);

while (window.isOpen()) {
  for (const event of window.pollEvents()) if (event.type === 'Closed') window.close();
  const isPressed =
    Mouse.isButtonPressed(Mouse.Button.Left) || Touch.isDown(0) || Keyboard.isKeyPressed(Keyboard.Key.Space);
  if (isPressed && window.hasFocus()) addBunnies(100);
  const seconds = clock.restart().asSeconds();
  frameSeconds += (seconds - frameSeconds) / 10;

  window.clear(sky);
  for (const bunny of bunnies) {
    bunny.hop(Math.min(seconds, 0.05));
    window.draw(bunny);
  }
  const { drawCalls } = window.getStatistics();
  const calls = `${drawCalls} draw call${drawCalls === 1 ? '' : 's'}`;
  counter.setString(`${bunnies.length} bunnies   ${Math.round(1 / frameSeconds)} frames/s   ${calls}`);
  window.draw(panel);
  window.draw(counter);
  window.draw(hint);
  await window.display();
}
