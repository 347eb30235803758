import { Color, Text, type Font } from '@sfml-ts/graphics';
import { scene, type Scene, type Stage } from '../harness/scene.js';
import {
  box,
  CREAM,
  faded,
  font,
  frame,
  hue,
  ORANGE,
  PINK,
  range,
  styled,
  TEAL,
  xy,
  type Settings,
} from './props.js';

const { Bold, Italic, Underlined, StrikeThrough } = Text.Style;
const SAMPLE = 'Sphinx of black\nquartz, judge my\nvow! 0123 (&?)';

function label(stage: Stage, face: Font, string: string, settings: Settings<Text> = {}): Text {
  return styled(new stage.Text(string, face, 28), { position: xy(12, 10), ...settings });
}

/** One text inside its bounds. */
function specimen(name: string, string: string, settings: Settings<Text> = {}, file?: string): Scene {
  return scene(name, async (stage) => {
    const text = label(stage, await font(stage, file), string, settings);
    stage.target.draw(text);
    stage.target.draw(frame(stage, text.getGlobalBounds()));
  });
}

function outlined(name: string, settings: Settings<Text>, file?: string): Scene {
  return scene(name, async (stage) => {
    const colors = { fillColor: CREAM, outlineColor: PINK };
    const text = label(stage, await font(stage, file), SAMPLE, { ...colors, ...settings });
    stage.placeOutlinesAs26(text);
    stage.target.draw(text);
  });
}

export const textScenes = [
  specimen('plain text', SAMPLE),
  specimen('bold text', SAMPLE, { style: Bold }),
  specimen('italic text', SAMPLE, { style: Italic }),
  specimen('underlined text', 'Jumping\n\nover lines\n', { style: Underlined }),
  specimen('struck-through text', SAMPLE, { style: StrikeThrough, fillColor: ORANGE }),
  specimen('text in all styles at once', SAMPLE, { style: Bold | Italic | Underlined | StrikeThrough }),
  specimen('kerning', 'AVATAR To Wa\nY. P, LT r. "A"\nVAVAVAVAVA', { characterSize: 34 }),
  specimen('letter spacing', 'Wide apart\nand more', { letterSpacing: 3.3 }),
  specimen('tight letter and line spacing', SAMPLE, { letterSpacing: 0.4, lineSpacing: 0.65 }),
  specimen('tabs, spaces and carriage returns', '\ta\tb  c \r\n  d\t\te\n\n f ', { lineSpacing: 1.2 }),
  specimen('accents, Greek and Cyrillic', 'Ångström ÿ ß Ǖ\nΞεσκεπάζω\nСъешь ещё'),
  specimen('characters beyond U+FFFF', '😀 𝔸𝔹 🂡 😎\n𝕏y😺z', { characterSize: 40 }),
  specimen('characters that the font lacks', 'a漢b\u{10ffff}c', { characterSize: 50 }),
  specimen('very large text', 'Qg', { characterSize: 160 }),
  specimen('an italic serif font', 'fjord, office\nQuiz & jiffy', { characterSize: 40 }, 'serif.ttf'),
  specimen('an OpenType font', SAMPLE, { characterSize: 36 }, 'roman.otf'),
  specimen('a WOFF font', SAMPLE, { characterSize: 24 }, 'mono.woff'),
  specimen(
    'a collection of CJK fonts',
    '春眠不覺曉\nいろはにほへと\n다람쥐 헌 쳇바퀴',
    { characterSize: 34 },
    'cjk.ttc',
  ),
  specimen('a bitmap font', SAMPLE, { characterSize: 13, scale: xy(2) }, 'bitmap.pcf.gz'),
  specimen(
    'a bitmap font, bold and underlined',
    SAMPLE,
    { characterSize: 13, style: Bold | Underlined },
    'bitmap.pcf.gz',
  ),
  specimen('text at a fractional position', SAMPLE, { position: xy(10.4, 20.7) }),
  specimen('rotated and scaled text', SAMPLE, { position: xy(60, 5), rotation: 17, scale: xy(0.9, 1.3) }),
  specimen('mirrored, translucent text', SAMPLE, {
    position: xy(280, 40),
    scale: xy(-1, 1),
    fillColor: faded(TEAL, 140),
  }),
  scene('text of many sizes', async (stage) => {
    const sans = await font(stage);
    for (const i of range(12)) {
      const settings = { characterSize: 6 + i, position: xy(6, i * (9 + i / 2)), fillColor: hue(i) };
      stage.target.draw(label(stage, sans, 'The five boxing wizards jump quickly', settings));
    }
  }),
  scene('the positions of characters', async (stage) => {
    const string = 'AV To\tx\nnext 😀 line';
    const text = label(stage, await font(stage), string, {
      position: xy(30, 40),
      rotation: 5,
      letterSpacing: 1.5,
    });
    stage.target.draw(text);
    for (const i of range([...string].length + 2)) {
      stage.target.draw(box(stage, [0, 0, 2, 34], ORANGE, { position: text.findCharacterPos(i) }));
    }
  }),
  scene('one text, changed between draws', async (stage) => {
    const fonts = [await font(stage), await font(stage, 'mono.ttf')];
    const text = label(stage, fonts[0], '');
    for (const i of range(6)) {
      stage.target.draw(
        styled(text, { string: `Step ${i} of six`, font: fonts[i % 2], style: i, fillColor: hue(i) }),
      );
      text.move(8, 29);
    }
  }),
  scene('an atlas that grows between draws', async (stage) => {
    const sans = await font(stage);
    const characters = (start: number, count: number): string =>
      String.fromCodePoint(...range(count).map((i) => start + i));
    const first = label(stage, sans, 'Before', { characterSize: 44, position: xy(5, 0) });
    stage.target.draw(first);
    [0x41, 0xc0, 0x410].forEach((start, i) => {
      stage.target.draw(
        label(stage, sans, characters(start, 60), { characterSize: 44, position: xy(-900, 45 + i * 48) }),
      );
    });
    stage.target.draw(styled(first, { position: xy(152, 0) }));
  }),
  outlined('outlined text', { outlineThickness: 2 }),
  outlined('an outlined bar on an empty first line', {
    string: '\nHI',
    style: StrikeThrough,
    outlineThickness: 6,
  }),
  outlined('an outline of fractional thickness', { outlineThickness: 1.4 }),
  outlined('a thick outline with no fill', { outlineThickness: 4.5, fillColor: Color.Transparent }),
  outlined('outlined italic text', { outlineThickness: 3, style: Italic }),
  outlined('outlined bold text with lines', {
    outlineThickness: 2,
    style: Bold | Underlined | StrikeThrough,
  }),
  outlined('an outlined OpenType font, turned', { outlineThickness: 1, rotation: 8 }, 'roman.otf'),
  // Straight letters are hinted to whole pixels, where 2.5.1's guess and 2.6's measure are the same.
  scene('outlined straight letters, as unaltered SFML draws them', async (stage) => {
    const settings = { characterSize: 50, outlineThickness: 3, outlineColor: PINK };
    stage.target.draw(label(stage, await font(stage), 'THE FILE\nLIFT', settings));
  }),
  scene(
    'the bounds of outlined text grow by the thickness, rounded up',
    {
      equivalent: async (stage) => {
        const bounds = label(stage, await font(stage), SAMPLE).getGlobalBounds();
        stage.target.draw(styled(frame(stage, bounds), { outlineThickness: 3, fillColor: Color.Green }));
      },
    },
    async (stage) => {
      const bounds = label(stage, await font(stage), SAMPLE, { outlineThickness: 2.25 }).getGlobalBounds();
      stage.target.draw(styled(frame(stage, bounds), { outlineThickness: 0, fillColor: Color.Green }));
    },
  ),
  scene(
    'pixel snapping draws text as if it stood on whole pixels',
    {
      equivalent: async (stage) =>
        stage.target.draw(label(stage, await font(stage), SAMPLE, { position: xy(10, 21) })),
    },
    async (stage) => {
      stage.target.draw(
        label(stage, await font(stage), SAMPLE, { position: xy(10.4, 20.7), pixelSnapping: true }),
      );
    },
  ),
];
