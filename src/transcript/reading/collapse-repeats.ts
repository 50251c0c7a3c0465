import { textOfRuns, type Draft, type Run } from './draft.ts';

/** YouTube repeats each finished line in a cue of 10 ms. */
const FLASH_MS = 20;

/** Reads each word once from files that show the same text in several cues. */
export function collapseRepeats(drafts: Draft[]): { drafts: Draft[]; rolling?: boolean } {
  const lines = drafts.map(({ runs }) => linesOf(runs));
  const texts = lines.map((cue) => cue.map((line) => textOfRuns(line).replace(/\s+/g, ' ').trim()));
  const repeats = texts.map(
    (cue, index) =>
      cue.length > 0 &&
      cue[0] === texts[index - 1]?.at(-1) &&
      drafts[index]!.startMs - (drafts[index - 1]!.endMs ?? Infinity) <= FLASH_MS &&
      !lines[index]![0]!.some(({ startMs }) => startMs !== undefined),
  );
  const count = (test: (draft: Draft, index: number) => boolean | undefined): number =>
    drafts.filter(test).length;
  const scrolled = count((_, index) => repeats[index] && new Set(texts[index]).size > 1);
  const flashes = count(
    (draft, index) => repeats[index] && (draft.endMs ?? Infinity) - draft.startMs <= FLASH_MS,
  );
  const stamped = drafts.some(({ runs }) => runs.some(({ startMs }) => startMs !== undefined));
  const rolling =
    stamped || flashes > 0
      ? (scrolled > 0 || (stamped && flashes > 0)) && scrolled + flashes >= drafts.length / 5
      : scrolled >= Math.max(3, drafts.length * 0.6);
  if (!rolling) return { drafts: collapseUnderlined(drafts, texts) };

  const kept: Draft[] = [];
  drafts.forEach(({ startMs, endMs, place }, index) => {
    const fresh = lines[index]!.slice(repeats[index] ? 1 : 0);
    const last = kept.at(-1);
    if (fresh.length > 0)
      kept.push({ startMs, endMs, place, runs: fresh.flatMap((line) => [...line, { text: '\n' }]) });
    else if (last && repeats[index]) last.endMs = endMs;
  });
  return { drafts: kept, rolling };
}

function linesOf(runs: Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    if (!run.text.includes('\n')) {
      lines.at(-1)?.push(run);
      continue;
    }
    run.text.split('\n').forEach((text, index) => {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ ...run, text });
    });
  }
  return lines.filter((line) => textOfRuns(line).trim());
}

/** Whisper's `--highlight_words` writes a cue for each word: the whole text, with that word underlined. */
function collapseUnderlined(drafts: Draft[], texts: string[][]): Draft[] {
  const groups: Draft[][] = [];
  drafts.forEach((draft, index) => {
    if (index > 0 && texts[index]?.join(' ') === texts[index - 1]?.join(' ')) groups.at(-1)?.push(draft);
    else groups.push([draft]);
  });
  return groups.flatMap((group): Draft[] => {
    const marks = group.flatMap((draft) => {
      const at = draft.runs.findIndex(({ styles }) => styles?.includes('u'));
      return at < 0 ? [] : [{ draft, from: textOfRuns(draft.runs.slice(0, at)).length }];
    });
    if (marks.length < 2 || !marks.every(({ from }, index) => from > (marks[index - 1]?.from ?? -1)))
      return group;
    const text = textOfRuns(group[0]!.runs);
    const runs = marks.map(({ draft: { startMs, endMs }, from }, index) => ({
      text: text.slice(index === 0 ? 0 : from, marks[index + 1]?.from),
      startMs,
      endMs,
    }));
    return [{ runs, startMs: group[0]!.startMs, endMs: group.at(-1)!.endMs, place: group[0]!.place }];
  });
}
