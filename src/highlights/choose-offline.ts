import type { JobOptions } from '../job.ts';
import type { Candidate, Finder } from './candidate-finder.ts';
import { chooseClips } from './choose-clips.ts';
import { goodCandidates } from './good-candidates.ts';
import type { Settings } from './select-options.ts';
import { assembleSummary } from './summary.ts';

/** The passages of each clip that the learned selector chooses: one, or several for a summary. */
export async function chooseOffline(
  finder: Finder,
  settings: Settings,
  job: JobOptions,
): Promise<Candidate[][]> {
  const { onWarning } = job;
  const { sentences, looped } = finder.analysis;
  const loop = sentences.find((_, at) => looped[at]);
  if (loop) {
    onWarning?.(
      `From ${Math.floor(loop.startMs / 1000)} s, the transcript repeats "${loop.text.slice(0, 60)}" as a stuck recogniser does, so such lines are passed over.`,
    );
  }
  const { candidates, limit, rough } = goodCandidates(finder);
  if (rough) onWarning?.('No passage of that length starts and ends cleanly, so check the cuts.');
  if (settings.mode === 'summary') {
    const pieces = assembleSummary(finder, candidates, settings);
    if (pieces.length > 0) return [pieces];
    const cause =
      candidates.length > 0
        ? `the good passages do not add up to ${settings.min} to ${settings.max} s. Widen options.min and options.max.`
        : limit;
    onWarning?.(`No summary was made: ${cause}`);
    return [];
  }
  const { chosen, weak } = await chooseClips(finder, candidates, job);
  const cause = weak > 0 ? 'the other passages are too weak to post.' : limit;
  if (chosen.length === 0) onWarning?.(`No clip was found: ${cause}`);
  else if (chosen.length < settings.count)
    onWarning?.(`Found ${chosen.length} of ${settings.count} clips: ${cause}`);
  return chosen.map((candidate) => [candidate]);
}
