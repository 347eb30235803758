import type { Rect } from '../../math/rect.js';
import { RenderTexture } from '../../target/render-texture.js';
import { Font, Text, TextShaper } from '../index.js';

/** A name, then its numbers in the order that sfml-probe.fixture.cpp reads them, then a string. */
export type Question =
  | [name: 'glyphs', size: number, bold: number, outline: number, string: string]
  | [name: 'metrics', size: number, string: string]
  | [name: 'layout' | 'picture', size: number, style: number, letters: number, lines: number, string: string]
  | [name: 'shape', size: number, orientation: number, options: TextShaper.Options, string: string];

const fonts = new Map<string, Font>();
const sides = ({ left, top, width, height }: Rect) => [left, top, width, height];

/** Answers questions about a font with our classes, wherever this module runs. */
export async function probe(file: string, questions: Question[]): Promise<number[][]> {
  const font = fonts.get(file) ?? (await Font.fromFile(file));
  fonts.set(file, font);
  const answers = [];
  // Adding 0 turns -0 into 0.
  for (const question of questions) answers.push((await answer(font, question)).map((value) => value + 0));
  return answers;
}

// How a test reaches it in a page.
Object.assign(globalThis, { probe });

async function answer(font: Font, question: Question): Promise<number[]> {
  const size = question[1];
  const string = question.at(-1) as string;
  const characters = [...string];
  if (question[0] === 'glyphs') return describeGlyphs(font, size, question[2] !== 0, question[3], characters);
  if (question[0] === 'metrics') {
    const kerning = characters.flatMap((first) =>
      characters.map((next) => font.getKerning(first, next, size)),
    );
    return [
      font.getLineSpacing(size),
      font.getUnderlinePosition(size),
      font.getUnderlineThickness(size),
      ...kerning,
    ];
  }

  const text = new Text(string, font, size);
  if (question[0] === 'shape') {
    text.setShaper(await TextShaper.load(question[3]));
    text.setTextOrientation(question[2]);
    const inDrawingOrder = text.getShapedGlyphs().filter((one) => one.vertexCount > 0);
    inDrawingOrder.sort((first, second) => first.vertexOffset - second.vertexOffset);
    return inDrawingOrder.flatMap((one) => [one.glyphIndex, one.cluster, one.position.x, one.position.y]);
  }

  text.setStyle(question[2]);
  text.setLetterSpacing(question[3]);
  text.setLineSpacing(question[4]);
  text.setPosition(5, 3);
  if (question[0] === 'picture') return drawText(text);
  const carets = Array.from({ length: characters.length + 2 }, (_, index) => text.findCharacterPos(index));
  return [text.getLocalBounds(), text.getGlobalBounds()]
    .flatMap(sides)
    .concat(carets.flatMap(({ x, y }) => [x, y]));
}

function describeGlyphs(font: Font, size: number, bold: boolean, outline: number, characters: string[]) {
  const glyphs = characters.map((character) => font.getGlyph(character, size, bold, outline));
  const atlas = font.getTexture(size).copyToImage();
  const pixels = atlas.getPixelsPtr();
  const stride = atlas.getSize().x;
  return glyphs.flatMap(({ advance, bounds, textureRect: { left, top, width, height } }) => {
    let hash = 0;
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) hash = (hash * 31 + pixels[(y * stride + x) * 4 + 3]) >>> 0;
    }
    return [advance, width, height, hash, ...(outline === 0 ? sides(bounds) : [])];
  });
}

function drawText(text: Text): number[] {
  const target = new RenderTexture(160, 64);
  target.clear();
  target.draw(text);
  target.display();
  const pixels = target.getTexture().copyToImage().getPixelsPtr();
  target.dispose();
  return [...pixels.filter((_, index) => index % 4 === 0)];
}
