import { Rect, RenderWindow, Text, TextShaper } from '@sfml-ts/graphics';
import { Clock } from '@sfml-ts/system';
import { Keyboard, Style, VideoMode } from '@sfml-ts/window';
import { scriptsCard, stylesCard, verticalCard, wrapCard } from './cards.js';
import { TextField } from './text-field.js';
import { colors, label } from './theme.js';
import { Title } from './title.js';

const shaper = await TextShaper.load();
const window = new RenderWindow(new VideoMode(960, 600), 'Text showcase', Style.Titlebar | Style.Close);
window.setFramerateLimit(60);

const title = new Title('Text in every script', 24, 18);
const hint = label('', 14, 936, 40, colors.muted);
hint.setLineAlignment(Text.LineAlignment.Right);
const field = new TextField('Type here, in any language: ', new Rect(24, 528, 912, 48));
const scripts = [...scriptsCard(new Rect(276, 92, 464, 268)), ...verticalCard(new Rect(752, 92, 184, 268))];
const [columns, setColumnWidth] = wrapCard(new Rect(24, 372, 912, 144));
const scene = [title, hint, ...stylesCard(new Rect(24, 92, 240, 268)), ...scripts, ...columns, field];

function setShaping(isOn: boolean): void {
  for (const part of [...scripts, field.text])
    if (part instanceof Text) part.setShaper(isOn ? shaper : undefined);
  hint.setString(`Enter turns shaping ${isOn ? 'off' : 'on'}`);
}
setShaping(true);

const clock = new Clock();
while (window.isOpen()) {
  for (const event of window.pollEvents()) {
    if (event.type === 'Closed') window.close();
    if (event.type === 'KeyPressed' && event.code === Keyboard.Key.Enter) setShaping(!field.text.getShaper());
    field.handle(event);
  }

  const seconds = clock.getElapsedTime().asSeconds();
  title.update(seconds);
  setColumnWidth(0.84 + 0.16 * Math.cos(seconds * 0.8));

  window.clear(colors.page);
  for (const part of scene) window.draw(part);
  await window.display();
}
