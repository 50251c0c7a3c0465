import type { Language } from '../../text/languages/language.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';

/** An intro or outro lies within this much of its end of the recording, and within a sixth of the whole. */
const EDGE_MS = 300_000;
const EDGE_SHARE = 1 / 6;
const INTRO_TURN_MS = 60_000;
const OUTRO_TURN_MS = 20_000;
/** Two marks of an advertisement this near each other belong to one read. */
const READ_MS = 100_000;
/** How long a read is taken to last when nothing marks its end. */
const UNMARKED_READ_MS = 45_000;
const ADDRESS = /\p{L}(\.| dot )(com|fm|io|org|net|dev|co|ai)\b|\bslash \p{L}/u;

/** Marks the sentences that are the show's business, not its content: intro, outro, sponsor reads and notices. */
export function findHousekeeping(sentences: Sentence[], language: Language): boolean[] {
  const saying = (kind: Parameters<Language['count']>[0]): number[] =>
    sentences.flatMap(({ folded }, at) => (language.count(kind, folded) > 0 ? at : []));
  const marked = sentences.map(() => false);
  const [startMs, endMs] = [sentences[0]?.startMs ?? 0, sentences.at(-1)?.endMs ?? 0];
  const edgeMs = Math.min(EDGE_MS, (endMs - startMs) * EDGE_SHARE);

  // What comes before the welcome is a teaser or small talk, and what follows the farewell is credits.
  const welcome = saying('welcome').findLast((at) => sentences[at]!.startMs - startMs <= edgeMs);
  if (welcome !== undefined) marked.fill(true, 0, edgeOfTurn(sentences, welcome, 1) + 1);
  const farewell = saying('farewell').find((at) => endMs - sentences[at]!.endMs <= edgeMs);
  if (farewell !== undefined) marked.fill(true, edgeOfTurn(sentences, farewell, -1));

  const notices = new Set(saying('housekeeping'));
  for (const at of notices) marked[at] = true;
  const sponsors = new Set(saying('sponsor'));
  for (const at of sponsors) {
    // The mark that closes a read opens no other.
    if (marked[at] && marked[at - 1]) continue;
    const isMark = (index: number): boolean =>
      sponsors.has(index) || notices.has(index) || ADDRESS.test(sentences[index]!.folded);
    marked.fill(true, at, endOfRead(sentences, at, isMark) + 1);
  }
  return marked;
}

/** The last or first sentence of the turn, if that is near: a host's turn is all intro or outro, but a lecture is not. */
function edgeOfTurn(sentences: Sentence[], from: number, step: 1 | -1): number {
  const { speaker, startMs } = sentences[from]!;
  if (speaker === undefined) return from;
  let at = from;
  const goesOn = (next?: Sentence): boolean =>
    next !== undefined && next.speaker === speaker && !next.text.endsWith('?');
  while (goesOn(sentences[at + step])) at += step;
  const reachMs = step > 0 ? INTRO_TURN_MS : OUTRO_TURN_MS;
  return sentences[at + step] && Math.abs(sentences[at]!.startMs - startMs) <= reachMs ? at : from;
}

/** A read runs to its last address or code, and is in one voice. */
function endOfRead(sentences: Sentence[], first: number, isMark: (index: number) => boolean): number {
  const { startMs, speaker } = sentences[first]!;
  let lastMark: number | undefined;
  let assumed = first;
  for (let at = first + 1; at < sentences.length; at++) {
    const sinceMs = sentences[at]!.startMs - startMs;
    if (sinceMs > READ_MS || sentences[at]!.speaker !== speaker) break;
    if (sinceMs < UNMARKED_READ_MS) assumed = at;
    if (isMark(at) && sinceMs > UNMARKED_READ_MS / 4) lastMark = at;
  }
  return lastMark ?? assumed;
}
