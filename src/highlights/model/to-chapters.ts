import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { Chapter } from '../../transcript/chapters.ts';
import type { ModelChapter } from './answer/answer.ts';
import { tidyLine } from './usable-wording.ts';

/** YouTube shows no fewer. */
const FEWEST = 3;
/** Parts of a transcript overlap, so two of them may each start a chapter at nearly the same place. */
const SHORTEST_MS = 20_000;
const LONGEST_TITLE = 100;
/** A first chapter that starts later than this does not name what the recording opens with. */
const LONGEST_INTRO_MS = 60_000;

/** A model's chapters in time and in order, from 0:00. None if there are too few to publish. */
export function toChapters(named: ModelChapter[], sentences: Sentence[]): Chapter[] {
  const timed = named
    .flatMap(({ sentence, title }) => {
      const [startMs, line] = [sentences[sentence]?.startMs, tidyLine(title)];
      const isUsable = startMs !== undefined && line !== '' && line.length <= LONGEST_TITLE;
      return isUsable ? [{ startMs: Math.floor(startMs), title: line }] : [];
    })
    .sort((a, b) => a.startMs - b.startMs);
  const opener = timed[0] && timed[0].startMs <= LONGEST_INTRO_MS ? timed.shift()!.title : 'Intro';
  const chapters = [{ startMs: 0, title: opener }];
  for (const chapter of timed) {
    const last = chapters.at(-1)!;
    const roomMs = Math.min(chapter.startMs - last.startMs, sentences.at(-1)!.endMs - chapter.startMs);
    if (roomMs >= SHORTEST_MS && chapter.title !== last.title) chapters.push(chapter);
  }
  return chapters.length >= FEWEST ? chapters : [];
}
