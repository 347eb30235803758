import { Color, Text, type Drawable, type Rect } from '@sfml-ts/graphics';
import { box, card, colors, label } from './theme.js';

export function stylesCard(area: Rect): Drawable[] {
  const samples: [string, (text: Text) => void][] = [
    ['Bold', (text) => text.setStyle(Text.Style.Bold)],
    ['Italic', (text) => text.setStyle(Text.Style.Italic)],
    ['Underlined', (text) => text.setStyle(Text.Style.Underlined)],
    ['Struck through', (text) => text.setStyle(Text.Style.StrikeThrough)],
    ['Spaced out', (text) => text.setLetterSpacing(3.4)],
    ['Outlined', outline],
  ];
  const texts = samples.map(([name, apply], row) => {
    const text = label(name, 22, area.left + 16, area.top + 40 + row * 36);
    apply(text);
    return text;
  });
  return [...card('Styles', area), ...texts];
}

function outline(text: Text): void {
  text.setOutlineColor(new Color(190, 50, 90));
  text.setOutlineThickness(2);
}

export function scriptsCard(area: Rect): Drawable[] {
  const samples = [
    ['Arabic', 'مَرْحَبًا بِالْعَالَم'],
    ['Hebrew', 'שָׁלוֹם עוֹלָם'],
    ['Devanagari', 'नमस्ते दुनिया'],
    ['Thai', 'สวัสดีชาวโลก'],
    ['Ligatures, marks', 'waffle office q\u0323\u0307 ŋ\u030a'],
    ['Both directions', 'Level 3: שלב (12) ★'],
  ];
  const texts = samples.flatMap(([name, string], row) => {
    const top = area.top + 40 + row * 36;
    const sample = label(string, 24, area.left + area.width - 16, top - 2, colors.gold);
    sample.setLineAlignment(Text.LineAlignment.Right);
    return [label(name, 14, area.left + 16, top + 8, colors.muted), sample];
  });
  return [...card('Scripts, through fallback fonts', area), ...texts];
}

export function verticalCard(area: Rect): Drawable[] {
  const text = label(
    '「縦書き」も、そのまま。右の行から左へ読みます。',
    26,
    area.left + area.width - 42,
    area.top + 42,
  );
  text.setTextOrientation(Text.TextOrientation.TopToBottom);
  text.setWrapWidth(area.height - 56);
  text.setLineSpacing(1.3);
  return [...card('Vertical', area), text];
}

/** Three columns, and a function that sets their width as a share of the most. */
export function wrapCard(area: Rect): [Drawable[], (share: number) => void] {
  const pitch = (area.width - 16) / 3;
  const columns = (['Left', 'Center', 'Right'] as const).map((name, index) => {
    const anchor = area.left + 16 + index * pitch + (index / 2) * (pitch - 16);
    const string = 'Lines wrap between words as the width changes, and every glyph stays on a whole pixel.';
    const text = label(string, 15, anchor, area.top + 46);
    text.setLineAlignment(Text.LineAlignment[name]);
    const ruler = box(anchor, area.top + 38, 1, 2, colors.mint);
    ruler.setOrigin(index / 2, 0);
    return { text, ruler };
  });
  const resize = (share: number): void => {
    for (const { text, ruler } of columns) {
      text.setWrapWidth(Math.round(share * (pitch - 16)));
      ruler.setScale(text.getWrapWidth(), 1);
    }
  };
  return [
    [...card('Word wrap and alignment', area), ...columns.flatMap(({ text, ruler }) => [ruler, text])],
    resize,
  ];
}
