// Uses all that needs a wasm file, a worker or a module loaded on demand, and prints what came of it.
import { PlaybackDevice, Sound, SoundBuffer } from '@sfml-ts/audio';
import { CircleShape, Color, Font, Image, RenderTexture, Text, TextShaper } from '@sfml-ts/graphics';
import { milliseconds, Mutex, seconds, SfmlError, sleep, Thread } from '@sfml-ts/system';

const target = new RenderTexture(64, 64);
function paint(drawable) {
  target.clear(Color.Black);
  target.draw(drawable);
  target.display();
  return target.getTexture().copyToImage();
}
const channels = ({ r, g, b }) => [r, g, b];
const peakOf = (buffer) => buffer.getSamples().reduce((peak, sample) => Math.max(peak, sample), 0) / 32768;
const result = {};

const circle = new CircleShape(32);
circle.setFillColor(new Color(10, 200, 30));
result.circle = [paint(circle).getPixel(32, 32), paint(circle).getPixel(1, 1)].map(channels);

result.images = [];
for (const file of [
  new URL('./orange.png', import.meta.url),
  new URL('./orange.jpg', import.meta.url),
  new URL('./orange.webp', import.meta.url),
]) {
  result.images.push(channels((await Image.fromFile(file)).getPixel(4, 4)));
}
for (const format of ['png', 'jpg', 'qoi']) {
  const saved = await new Image(16, 16, new Color(240, 120, 20)).saveToMemory(format);
  result.images.push(channels((await Image.fromMemory(saved)).getPixel(4, 4)));
}

const font = await Font.fromFile(new URL('./font.ttf', import.meta.url));
result.block = channels(paint(new Text('█', font, 48)).getPixel(16, 32));
const ligature = new Text('لا', font, 48);
ligature.setShaper(await TextShaper.load());
result.shapedGlyphs = ligature.getShapedGlyphs().length;

const buffers = [];
for (const file of [new URL('./tone.ogg', import.meta.url), new URL('./tone.mp3', import.meta.url)]) {
  buffers.push(await SoundBuffer.fromFile(file));
}
result.peaks = buffers.map(peakOf);

// Only the mixer's own thread can bring a sound to its end.
const sound = new Sound(buffers[0]);
sound.play();
while (sound.getStatus() === Sound.Status.Playing) await sleep(milliseconds(20));
PlaybackDevice.setDeviceToOffline({ sampleRate: 44100 });
sound.play();
result.mixedPeak = peakOf(await PlaybackDevice.render(seconds(0.2)));

const thread = new Thread(new URL('./double.mjs', import.meta.url), { mutex: new Mutex(), value: 21 });
thread.launch();
result.thread = await thread.wait();

// Graphics throws the very class that system exports.
result.isOneCopy = (await Image.fromMemory(new Uint8Array(9)).catch((error) => error)) instanceof SfmlError;

console.log(JSON.stringify(result));
