import { Application, Assets, Graphics, Sprite, type Texture } from 'pixi.js';

async function main(): Promise<void> {
  const application = new Application();
  await application.init({ width: 200, height: 100, preference: 'webgl' });
  document.body.append(application.canvas);
  application.stage.addChild(new Sprite(await Assets.load<Texture>('/sprite.png')));
  application.stage.addChild(new Graphics().circle(150, 50, 40).fill(0x00ff00));
  application.render();
  Object.assign(globalThis, { result: true });
}

// Awaiting this at the top level would deadlock with the chunks that PixiJS loads.
void main();
