import type { Cue } from '../transcript.ts';
import { styledLines, type CueRun } from './cue-runs.ts';
import { defuseMarkup, JOINER } from './escape-markup.ts';

/** A cue on one line with `|` for its breaks. A `|` of its own has no escape, and becomes `¦`. */
export const pipedText = (cue: Cue, prefixOf: (styles: CueRun['styles']) => string = () => ''): string =>
  styledLines(cue)
    .map(
      ({ text, styles }) =>
        prefixOf(styles) + defuseMarkup(text).replaceAll('|', '¦').replace(/^\//, `${JOINER}/`),
    )
    .join('|');
