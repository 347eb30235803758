// A program: it says when its first frame is shown, and then what two of the pixels were.
import { CircleShape, RenderWindow, Texture } from '@sfml-ts/graphics';
import { VideoMode } from '@sfml-ts/window';

const window = new RenderWindow(new VideoMode(800, 600), 'Benchmark');
window.clear();
window.draw(new CircleShape(50));
const shot = new Texture(800, 600);
shot.update(window);
await window.display();
console.log('shown');
const image = shot.copyToImage();
console.log(`${image.getPixel(50, 50).toInteger() >>> 8} ${image.getPixel(150, 50).toInteger() >>> 8}`);
window.close();
