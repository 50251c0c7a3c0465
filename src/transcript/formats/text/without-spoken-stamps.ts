const STAMP = /^(?:(\d{1,2}):)?(\d{1,2}):(\d\d)\s*/;
const UNITS = ['hour', 'minute', 'second'];
/** Languages of YouTube's interface. English comes first, and wins a tie. */
const LOCALES =
  'en es pt fr de it nl pl tr ru uk cs sk hu ro el sv da nb fi id ms vi th ja ko zh zh-TW hi ar he'.split(
    ' ',
  );
const SAMPLED = 20;

/** A line that opens with a stamp. `rest` is what follows, on the next line if the stamp stands alone. */
type Stamped = { index: number; stamp: string; values: number[]; rest: string; alone: boolean };

/**
 * Text copied from YouTube's transcript panel has each stamp twice: as "1:09", and for screen readers as
 * "1 minute, 9 seconds", often with no space on either side. This takes the second out, and the page's text above
 * the panel. Lines keep their numbers.
 */
export function withoutSpokenStamps(lines: string[]): string[] {
  const stamped = lines.flatMap((line, index): Stamped[] => {
    const match = STAMP.exec(line);
    if (!match) return [];
    const alone = match[0] === line;
    const rest = alone ? (lines[index + 1] ?? '') : line.slice(match[0].length);
    const values = match.slice(1).map((part) => Number(part ?? 0));
    return [{ index, stamp: match[0].trim(), values, rest, alone }];
  });
  const sample = stamped.slice(-SAMPLED);
  if (sample.filter(({ rest }) => /^\d/.test(rest)).length <= sample.length / 2) return lines;

  const readers = LOCALES.map(labelReader);
  const counts = readers.map((read) => sample.filter(read).length);
  const most = Math.max(...counts);
  if (most <= sample.length / 2) return lines;
  const read = readers[counts.indexOf(most)]!;
  const first = stamped.find(read)!.index;
  const kept = lines.map((line, index) => (index < first ? '' : line));
  for (const each of stamped) {
    const length = read(each);
    if (length === 0) continue;
    kept[each.index] = each.stamp;
    if (each.alone) kept[each.index + 1] = each.rest.slice(length).trim();
    else kept[each.index] += ` ${each.rest.slice(length)}`;
  }
  return kept;
}

/** Gives the length of the words that repeat a stamp in this language, or 0. */
function labelReader(locale: string): (line: Stamped) => number {
  const formats = UNITS.map(
    (unit) =>
      new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'long', numberingSystem: 'latn' }),
  );
  return ({ values, rest }) => {
    const said = values.flatMap((value, place) =>
      value > 0 || (place === 2 && !values.some(Boolean)) ? formats[place]!.format(value) : [],
    );
    // Between the parts comes a comma or the language's "and".
    const pattern = said.map((part) => part.replace(/\s|(?<=\d)(?=\p{L})/gu, '\\s?')).join('\\D{0,6}');
    return new RegExp(`^${pattern}`, 'iu').exec(rest)?.[0].length ?? 0;
  };
}
