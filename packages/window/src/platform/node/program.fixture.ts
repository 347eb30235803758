// A whole program, for process.node.test.ts. Its argument says what it does.
import { fill, pixelAt } from '../../gl/drawing.fixture.js';
import { Clipboard, Cursor, Keyboard, VideoMode, Window } from '../../index.js';

const window = new Window(new VideoMode(64, 48), 'program');
window.setMouseCursor(new Cursor(Cursor.Type.Hand));
window.setFramerateLimit(60);
window.setSize(80, 60);
await Clipboard.setString('kept');
await window.display();
fill(window.getGl(), 0, 1, 0);
console.log(
  JSON.stringify({
    pixel: pixelAt(window.getGl(), 79, 59),
    handle: typeof window.getSystemHandle(),
    clipboard: await Clipboard.getString(),
    modes: VideoMode.getFullscreenModes().length,
    key: Keyboard.localize(Keyboard.Scan.B),
  }),
);

if (process.argv[2] === 'close') setTimeout(() => window.close());
while (window.isOpen()) {
  window.handleEvents({});
  await window.display();
}
