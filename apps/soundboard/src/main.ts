import { Music, PlaybackDevice } from '@sfml-ts/audio';
import { Font, RenderWindow } from '@sfml-ts/graphics';
import { Clock, type Vector2 } from '@sfml-ts/system';
import { ContextSettings, Keyboard, Style, VideoMode } from '@sfml-ts/window';
import { MusicPanel } from './music-panel.js';
import { Painter, palette } from './painter.js';
import type { Panel } from './panel.js';
import { RecorderPanel } from './recorder-panel.js';
import { SpacePanel } from './space-panel.js';
import { composeTune, toWavFile } from './synthesizer.js';

const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);
const tune = composeTune();
const music = await Music.fromMemory(toWavFile(tune));

const window = new RenderWindow(
  new VideoMode(960, 600),
  'Soundboard',
  Style.Default,
  new ContextSettings(0, 0, 4),
);
window.setVerticalSyncEnabled(true);
window.setKeyRepeatEnabled(false);
const painter = new Painter(window, font);
const [musicPanel, spacePanel, recorderPanel] = [
  new MusicPanel(music, tune),
  new SpacePanel(),
  new RecorderPanel(),
];
const panels: Panel[] = [musicPanel, spacePanel, recorderPanel];
const clock = new Clock();
let drag: ((point: Vector2) => void) | undefined;

// Asking for the device takes a word with the sound server, so it is done only when something has changed.
const describeDevice = (): string => `Playing on: ${PlaybackDevice.getDevice() ?? 'no device'}`;
let device = describeDevice();
PlaybackDevice.setNotificationCallback(() => (device = describeDevice()));

while (window.isOpen()) {
  for (const event of window.pollEvents()) {
    if (event.type === 'Closed') window.close();
    if (event.type === 'KeyPressed' && event.code === Keyboard.Key.Space) musicPanel.toggle();
    if (event.type === 'MouseButtonReleased' || event.type === 'TouchEnded') drag = undefined;
    if (event.type === 'MouseMoved' || event.type === 'TouchMoved')
      drag?.(window.mapPixelToCoords(event.position));
    if (event.type === 'MouseButtonPressed' || event.type === 'TouchBegan') {
      const point = window.mapPixelToCoords(event.position);
      drag = panels.map((panel) => panel.press(point)).find(Boolean);
      drag?.(point);
    }
  }
  spacePanel.update(clock.restart().asSeconds());

  window.clear(palette.background);
  painter.label('Soundboard', 24, 18, 24, palette.text);
  if (PlaybackDevice.isBlocked())
    painter.label('Click anywhere to let the sound start', 936, 27, 14, palette.amber, 1);
  else painter.label(device, 936, 27, 13, palette.dim, 1);
  for (const panel of panels) panel.draw(painter);
  await window.display();
}

music.dispose();
recorderPanel.dispose();
