import type { Sentence } from './find-sentences.ts';
import type { Traits } from './sentence-traits.ts';

/** Another's "right" or "mm-hmm" does not end a turn. */
const BACKCHANNEL_WORDS = 3;

/** For each sentence, the first sentence of its turn. Where no speakers are named, a turn starts at a reply. */
export function findTurns(sentences: Sentence[], traits: Traits[]): number[] {
  const named = sentences.some(({ speaker }) => speaker !== sentences[0]!.speaker);
  let start = 0;
  return sentences.map(({ speaker, tokens }, at) => {
    const takesOver = speaker !== sentences[start]!.speaker && tokens.length > BACKCHANNEL_WORDS;
    if (named ? takesOver : traits[at]!.replies) start = at;
    return start;
  });
}
