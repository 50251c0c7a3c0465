import { selectHighlights } from '../highlights/select-highlights.ts';
import { BAKERY_SHOW, saidIn, speak } from './speak.ts';

/** Selects short clips, and gives their words and the warnings too. */
export async function select(options = {}, transcript = speak(BAKERY_SHOW)) {
  const warnings: string[] = [];
  const clips = await selectHighlights(transcript, {
    min: 15,
    max: 35,
    ...options,
    onWarning: (text) => warnings.push(text),
  });
  const texts = clips.map(({ segments }) =>
    segments.map((segment) => saidIn(transcript.words, segment)).join(' | '),
  );
  return { clips, texts, warning: warnings.join('\n') };
}
