import type { Rect } from '@sfml-ts/graphics';
import { Keyboard } from '@sfml-ts/window';
import { colors, type Painter } from './painter.js';

// Each key is `scancode:width:label`. With no label it shows what the layout types; `_` is a gap.
const rows = [
  'Escape:1:Esc _ F1 F2 F3 F4 _:.5 F5 F6 F7 F8 _:.5 F9 F10 F11 F12 _:.4 PrintScreen:1:Prt ScrollLock:1:Scr Pause:1:Brk',
  'Grave Num1 Num2 Num3 Num4 Num5 Num6 Num7 Num8 Num9 Num0 Hyphen Equal Backspace:2:Back _:.4 Insert:1:Ins Home:1:Hm PageUp:1:PgU',
  'Tab:1.5 Q W E R T Y U I O P LBracket RBracket Backslash:1.5 _:.4 Delete:1:Del End PageDown:1:PgD',
  'CapsLock:1.75:Caps A S D F G H J K L Semicolon Apostrophe Enter:2.25',
  'LShift:2.25:Shift Z X C V B N M Comma Period Slash RShift:2.75:Shift _:1.4 Up:1:↑',
  'LControl:1.25:Ctrl LSystem:1.25:Sys LAlt:1.25:Alt Space:6.25 RAlt:1.25:Alt RSystem:1.25:Sys Application:1.25:Menu RControl:1.25:Ctrl _:.4 Left:1:← Down:1:↓ Right:1:→',
];

const keys = rows.flatMap((line, row) => {
  let end = 0;
  return line.split(' ').flatMap((key) => {
    const [name, width = '1', label] = key.split(':');
    const start = end;
    end += Number(width);
    return name === '_' ? [] : [{ scancode: Keyboard.Scan[name as 'A'], row, start, end, label }];
  });
});

function labelOf(scancode: Keyboard.Scan): string {
  const description = Keyboard.getDescription(scancode);
  if (description.length === 1) return description.toUpperCase();
  // A dead key has a long name and no character.
  return description.length > 5 ? '◌' : description;
}

export function drawKeyboard(painter: Painter, area: Rect, typed: string): void {
  const unit = (area.width - 21) / 18.4;
  painter.panel('Keyboard', 'places are scancodes, labels follow your layout', area, colors.keyboard);
  for (const { scancode, row, start, end, label } of keys) {
    const [x, y] = [area.left + 12 + Math.round(start * unit), area.top + 36 + row * 32];
    const width = Math.round(end * unit) - Math.round(start * unit) - 3;
    painter.cap(
      label ?? labelOf(scancode),
      x,
      y,
      width,
      29,
      Keyboard.isScancodePressed(scancode) && colors.keyboard,
    );
  }
  const top = area.top + area.height - 40;
  painter.box(area.left + 12, top, area.width - 24, 28, colors.page);
  painter.text(
    typed ? `${typed}|` : 'Type here',
    area.left + 20,
    top + 5,
    14,
    typed ? colors.text : colors.muted,
  );
}
