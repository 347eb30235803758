// The first native window hosts a room on loopback. Other windows, and pages, join it.
import { Font, RenderWindow } from '@sfml-ts/graphics';
import { TcpListener } from '@sfml-ts/network';
import { Clock, err } from '@sfml-ts/system';
import { Keyboard, Style, VideoMode } from '@sfml-ts/window';
import { Client } from './client.js';
import { DEFAULT_PORT, LONGEST_LINE } from './protocol.js';
import { Room } from './room.js';
import { HEIGHT, Screen, TALK_BUTTON, WIDTH } from './screen.js';

const { Key } = Keyboard;
const font = await Font.fromFile(
  new URL('../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
);
const window = new RenderWindow(new VideoMode(WIDTH, HEIGHT), 'Chat', Style.Titlebar | Style.Close, {
  antialiasingLevel: 4,
});
window.setFramerateLimit(60);
const [screen, client, room, clock] = [new Screen(font), new Client(), new Room(), new Clock()];
let draft = '';

async function join(address = 'localhost'): Promise<void> {
  const [, host, port = DEFAULT_PORT] = /^(.*?)(?::(\d+))?$/.exec(address) ?? [];
  if (await client.join(host, Number(port))) return;
  client.note(`There is no room at ${host}:${port}. Run "npm start -- chat" there, then type /join.`);
}

function submit(line: string): void {
  const [, command, argument] = /^\/(\w+)\s*(.+)?$/.exec(line) ?? [];
  if (command === 'name') client.setName(argument ?? '');
  else if (command === 'join') void join(argument);
  else if (line !== '') client.say(line);
}

// A port in use is no fault: it means that another window is the host.
const sink = err.redirect(() => undefined);
const isHost = TcpListener.isAvailable() && (await room.open(DEFAULT_PORT)) !== 0;
err.redirect(sink);
if (isHost)
  client.note('This window hosts the room. Join it from another, or with "npm start -- chat --browser".');
client.note('/name NAME changes your name, and /join HOST:PORT goes to another room.');
void join();

while (window.isOpen()) {
  for (const event of window.pollEvents()) {
    if (event.type === 'Closed') window.close();
    if (event.type === 'TextEntered' && /\P{Cc}/u.test(event.text) && draft.length < LONGEST_LINE)
      draft += event.text;
    if (event.type === 'KeyPressed' && event.code === Key.Backspace) draft = [...draft].slice(0, -1).join('');
    if (event.type === 'KeyPressed' && event.code === Key.Enter) {
      submit(draft.trim());
      draft = '';
    }
    const isTab = 'code' in event && event.code === Key.Tab;
    const isClicked =
      event.type === 'MouseButtonPressed' && TALK_BUTTON.contains(window.mapPixelToCoords(event.position));
    if (isClicked || (isTab && event.type === 'KeyPressed' && !event.alt)) void client.setTalking(true);
    else if (isTab || event.type === 'MouseButtonReleased' || event.type === 'LostFocus')
      void client.setTalking(false);
  }
  screen.draw(window, client, draft, clock.getElapsedTime().asSeconds());
  await window.display();
}
client.leave();
room.close();
