import { bare } from '../../text/bare.ts';
import { fold } from '../../text/fold.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import { endsSentence, leadsName } from '../../text/sentences/ends-sentence.ts';
import type { Word } from '../../text/word.ts';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Articles, prepositions and the like, in the most common languages, lean on the word after them. */
const LEANS_FORWARD = words(
  "a an the of to in on at for with from by into my your our their his its and or but if as than very i i'm i've " +
    'el la los las un una de del en con por para y le les une des du et dans der die das ein eine und mit von zu ' +
    'il di che e o os um uma do da',
);
const LEADS_A_CLAUSE = words('and but or so because which who when where while if that than then');
/** Japanese and Chinese particles and endings lean on the word before them. */
const LEANS_BACK =
  /^(?:[はがをにでとのもへやねよかてたんっー]|から|まで|より|ので|のに|けど|です|ます|ました|でした|ません|[的了吗呢吧们着过])\p{P}*$/u;
/** A little hiragana is more often the end of a word than the start of one. */
const MAY_LEAN_BACK = /^\p{sc=Hiragana}{1,2}\p{P}*$/u;

export const leansBack = (text: string): boolean => LEANS_BACK.test(text);

export const FORBIDDEN = 1000;

/** How much it jars to turn the page between two words. Below zero, it is a good place to turn. */
export function breakCost(before: Word, after: Word): number {
  const text = before.text.trim();
  if (leadsName(text) || /^\p{P}+$/u.test(after.text)) return FORBIDDEN;
  if (endsSentence(text)) return -12;
  if (/[,;:—–，、；：،]["'”’]*$/u.test(text)) return -3;

  const pause = Math.min(4, Math.max(0, after.startMs - before.endMs) / 120);
  const next = after.text.trim();
  // A number goes with its unit.
  if (hasUnspacedScript(next) && /\d$/.test(text)) return 7;
  if (hasUnspacedScript(next)) return (leansBack(next) ? 7 : MAY_LEAN_BACK.test(next) ? 3.5 : 1) - pause;
  const [first, second] = [bare(fold(text)), bare(fold(next))];
  const isName = /^\p{Lu}\p{Ll}/u.test(text) && /^\s*\p{Lu}\p{Ll}/u.test(after.text);
  if (LEANS_FORWARD.has(first) || /\d$/.test(text) || isName) return 4 - pause;
  return (LEADS_A_CLAUSE.has(second) ? 0 : LEANS_FORWARD.has(second) ? 0.5 : 1.5) - pause;
}
