import { Color, type Image } from '@sfml-ts/graphics';
import { Style } from '@sfml-ts/window';
import { BACKGROUND, HEIGHT, WIDTH, type Library, type Scene } from './scene.js';

/** Makes a scene's target, has it drawn on, and reads it back: the same steps for real and for the record. */
export async function perform(library: Library, { draw, window, settings = {} }: Scene): Promise<Image> {
  const background = new Color(...BACKGROUND);
  if (window) {
    const target = new library.RenderWindow(
      new library.VideoMode(WIDTH, HEIGHT),
      'Scene',
      Style.None,
      settings,
    );
    try {
      target.clear(background);
      await draw({ ...library, target });
      return target.capture();
    } finally {
      target.close();
    }
  }
  const target = new library.RenderTexture(WIDTH, HEIGHT, settings);
  try {
    target.clear(background);
    await draw({ ...library, target });
    target.display();
    return target.getTexture().copyToImage();
  } finally {
    target.dispose();
  }
}
