import { useEffect } from 'react';
import { SCRIPT_SHEETS } from '../../../../compositions/fonts/font-sheets.ts';
import type { Word } from '../../../text/word.ts';

/** Enough of a transcript to tell which scripts it is in. */
const SAMPLED_WORDS = 2000;

/** Declares the bundled fonts for these words' scripts, for a machine that has none of its own. */
export function useScriptFonts(words: Pick<Word, 'text'>[]): void {
  const text = words
    .slice(0, SAMPLED_WORDS)
    .map((word) => word.text)
    .join('');
  useEffect(() => {
    // Without the sheet, the system's fonts still serve.
    for (const [script, load] of SCRIPT_SHEETS) if (script.test(text)) load().catch(() => {});
  }, [text]);
}
