import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { Traits } from '../../text/sentences/sentence-traits.ts';

/** Another's "right" or "mm-hmm" does not end a turn. */
const BACKCHANNEL_WORDS = 3;

/** For each sentence, the first sentence of its turn. Where no speakers are named, a turn starts at a reply. */
export function findTurns(sentences: Sentence[], traits: Traits[]): number[] {
  const named = sentences.some(({ speaker }) => speaker !== sentences[0]!.speaker);
  let start = 0;
  const saysMore = (at: number): boolean => {
    let words = 0;
    for (const { speaker, tokens } of sentences.slice(at, at + BACKCHANNEL_WORDS)) {
      if (speaker !== sentences[at]!.speaker) break;
      words += tokens.length;
    }
    return words > BACKCHANNEL_WORDS;
  };
  return sentences.map(({ speaker }, at) => {
    const takesOver = speaker !== sentences[start]!.speaker && saysMore(at);
    if (named ? takesOver : traits[at]!.replies) start = at;
    return start;
  });
}
