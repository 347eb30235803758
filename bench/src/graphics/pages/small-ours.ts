import { CircleShape, Color, RenderWindow, Sprite, Texture } from '@sfml-ts/graphics';
import { VideoMode } from '@sfml-ts/window';

const window = new RenderWindow(new VideoMode(200, 100), 'Small');
const sprite = new Sprite(await Texture.fromFile('/sprite.png'));
const circle = new CircleShape(40);
circle.setPosition(110, 10);
circle.setFillColor(Color.Green);

while (window.isOpen()) {
  for (const event of window.pollEvents()) if (event.type === 'Closed') window.close();
  window.clear();
  window.draw(sprite);
  window.draw(circle);
  await window.display();
  Object.assign(globalThis, { result: true });
}
