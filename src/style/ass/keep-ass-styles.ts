import type { Word } from '../../text/word.ts';
import type { WordStyle } from '../../clip/schema/word-style.ts';
import { InputError } from '../../errors.ts';
import { withCues, type Cue, type Transcript } from '../../transcript/transcript.ts';
import type { ClipStyle } from '../apply-style.ts';
import { readAssStyles, type AssStyle } from './read-ass-styles.ts';
import { styleRuns, type StyledRun } from './style-runs.ts';

/** An event is shown whole, as its author timed it, unless it is very long. */
const WHOLE_EVENTS = { wordsPerPage: 20, lines: 3 };

const wordStyleOf = ({ options: { font, fontWeight, italic, color }, underline }: AssStyle): WordStyle => ({
  font,
  fontWeight,
  italic,
  color,
  underline,
});

/**
 * Turns an ASS script's most used style into template options, under those that `style` already has. Other styles
 * and override tags become the styles of single words, and each event ends a page.
 */
export function keepAssStyles(
  transcript: Transcript,
  style: ClipStyle,
): { transcript: Transcript; style: ClipStyle } {
  const { byName, eventColumns } = readAssStyles(
    transcript.format === 'ass' ? (transcript.header ?? '') : '',
  );
  const [first] = byName.values();
  if (!first) {
    throw new InputError(
      'The transcript has no ASS styles to keep.\nGive an .ass or .ssa file, or leave out options.assStyles.',
      { field: 'options.assStyles' },
    );
  }
  const styleOf = ({ native }: Cue): AssStyle =>
    byName.get(
      native?.settings?.split(',')[eventColumns.indexOf('style')]?.trim().replace(/^\*/, '') ?? '',
    ) ?? first;
  const uses = new Map<AssStyle, number>([[first, 0]]);
  for (const cue of transcript.cues) uses.set(styleOf(cue), (uses.get(styleOf(cue)) ?? 0) + cue.words.length);
  const [main] = [...uses].sort((a, b) => b[1] - a[1])[0]!;

  const named = (name: string): WordStyle | undefined => byName.get(name) && wordStyleOf(byName.get(name)!);
  const cues = transcript.cues.map((cue) => {
    const runs = styleRuns(cue.native?.markup ?? cue.text, wordStyleOf(styleOf(cue)), named);
    return { ...cue, words: styleWords(cue.words, runs, wordStyleOf(main)) };
  });

  const isKaraoke = transcript.cues.some(({ native }) => /\\(k[fo]?|K)\d/.test(native?.markup ?? ''));
  const sung = {
    color: main.secondaryColor,
    accentColor: main.options.color,
    emphasisColor: main.options.color,
  };
  return {
    transcript: withCues(transcript, cues),
    style: {
      ...style,
      template: style.template ?? (isKaraoke ? 'karaoke' : 'subtitle'),
      options: { ...WHOLE_EVENTS, ...main.options, ...(isKaraoke && sung), ...style.options },
    },
  };
}

/** Each word takes the style of its first letter, as far as that differs from the usual one. */
function styleWords(words: Word[], runs: StyledRun[], usual: WordStyle): Word[] {
  const text = runs.map((run) => run.text).join('');
  const styles = runs.flatMap((run) => Array<WordStyle>(run.text.length).fill(run.style));
  let from = 0;
  return words.map((word, index) => {
    const said = word.text.trim();
    const found = text.indexOf(said, from);
    const at = found < 0 ? from : found;
    if (found >= 0) from = found + said.length;
    const own = Object.entries(styles[at + Math.max(0, said.search(/[\p{L}\p{N}]/u))] ?? {}).filter(
      ([name, value]) => value !== usual[name as keyof WordStyle],
    );
    return {
      ...word,
      ...(own.length > 0 && { style: Object.fromEntries(own) }),
      ...(index === words.length - 1 && { pageBreakAfter: true }),
    };
  });
}
