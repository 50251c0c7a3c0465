import type { Style } from '../../../templates/style.ts';
import { clamp } from '../../clip/geometry/rect.ts';
import { columnsOf, EVENT_COLUMNS } from '../../transcript/formats/ass/read-ass.ts';
import { assColor } from './ass-color.ts';
import { assFont } from './ass-font.ts';

export type AssStyle = {
  options: Partial<Style> & Pick<Style, 'font' | 'fontWeight' | 'italic' | 'color'>;
  underline: boolean;
  /** Of karaoke text that has not been sung yet. */
  secondaryColor: string;
};

export type AssStyles = { byName: Map<string, AssStyle>; eventColumns: string[] };

/** What a script that gives no PlayResY is laid out on. */
const USUAL_HEIGHT = 288;
const CANVAS_HEIGHT = 1080;
/** An ASS size is the height of a line, which in most fonts is this many em. */
const LINE_IN_EM = 1.15;

/** The styles of a script's header, as template options. */
export function readAssStyles(header: string): AssStyles {
  const height = Number(/^PlayResY: *(\d+)/im.exec(header)?.[1]) || USUAL_HEIGHT;
  const byName = new Map<string, AssStyle>();
  let section = '';
  let styleColumns: string[] = [];
  let eventColumns = columnsOf(EVENT_COLUMNS);
  for (const line of header.split('\n').map((each) => each.trim())) {
    const [, key = '', value = ''] = /^(\w+) ?: *(.*)$/.exec(line) ?? [];
    if (line.startsWith('[')) section = line.toLowerCase();
    else if (/^format$/i.test(key) && section === '[events]') eventColumns = columnsOf(value);
    else if (/^format$/i.test(key)) styleColumns = columnsOf(value);
    else if (/^style$/i.test(key)) {
      const fields = Object.fromEntries(
        value.split(',').map((field, at) => [styleColumns[at], field.trim()]),
      );
      byName.set(fields.name, toStyle(fields, height, section.includes('+')));
    }
  }
  return { byName, eventColumns };
}

function toStyle(fields: Record<string, string | undefined>, height: number, isAss: boolean): AssStyle {
  const number = (name: string, usual: number = 0): number => Number(fields[name]) || usual;
  const em = clamp(Math.abs(number('fontsize', 18)), 1, height) / LINE_IN_EM;
  const percent = (name: string, most: number): number =>
    clamp(Math.round((100 * number(name)) / em), 0, most);
  const back = assColor(fields.backcolour) ?? '#000000';
  const edge = assColor(fields.outlinecolour ?? fields.tertiarycolour) ?? back;
  // ASS numbers places as a keypad does. SSA adds 4 for the top and 8 for the middle.
  const place = clamp(Math.round(number('alignment', 2)), 1, isAss ? 9 : 11) - 1;
  const [row, column] = [Math.floor(place / (isAss ? 3 : 4)), place % (isAss ? 3 : 4)];
  const rows = isAss ? (['auto', 'center', 'top'] as const) : (['auto', 'top', 'center'] as const);

  const edges: Partial<Style> =
    number('borderstyle') === 3
      ? { strokeWidth: 0, boxColor: edge, boxShape: 'lines', boxRadius: 0, boxPadding: 25 }
      : { strokeWidth: percent('outline', 20), strokeColor: edge };
  const shadowOffset = edges.boxColor ? 0 : percent('shadow', 25);
  return {
    options: {
      font: assFont(fields.fontname ?? ''),
      fontSize: clamp(Math.round((em * CANVAS_HEIGHT) / height), 16, 300),
      fontWeight: number('bold') ? 700 : 400,
      italic: number('italic') !== 0,
      letterSpacing: percent('spacing', 50),
      color: assColor(fields.primarycolour) ?? '#ffffff',
      ...edges,
      shadowColor: shadowOffset > 0 ? back : 'transparent',
      shadowOffset,
      position: rows[row],
      align: (['start', 'center', 'end'] as const)[column] ?? 'center',
    },
    underline: number('underline') !== 0,
    secondaryColor: assColor(fields.secondarycolour) ?? '#ffffff',
  };
}
