import type { JobOptions } from '../../job.ts';
import { ModelError } from '../../llm/model-error.ts';
import { withModel } from '../../llm/with-model.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import { chooseDistinct } from '../choose-distinct.ts';
import type { Settings } from '../select-options.ts';
import { assembleSummary } from '../summary.ts';
import type { OnUsage } from '../../llm/token-usage.ts';
import { askForPicks } from './ask-for-picks.ts';

/** The passages of each clip that the model chooses, or undefined when it fails and the offline selector must. */
export async function chooseWithModel(
  finder: Finder,
  settings: Settings & { llm: string },
  job: JobOptions & OnUsage,
): Promise<Candidate[][] | undefined> {
  return withModel({ ...settings, ...job }, 'The clips were chosen offline instead.', async (model) =>
    toClips(await askForPicks(model, finder, job), finder, settings, job),
  );
}

function toClips(
  picks: Candidate[],
  finder: Finder,
  settings: Settings,
  { onWarning }: JobOptions,
): Candidate[][] {
  const { llm, about, count, mode, min, max } = settings;
  if (picks.length === 0) {
    if (!about) throw new ModelError('nonsense', `${llm} picked no passage at all.`);
    onWarning?.(`No clip was found: ${llm} found no passage about "${about}".`);
    return [];
  }
  if (mode === 'summary') {
    const pieces = assembleSummary(finder, picks, settings);
    if (pieces.length > 0) return [pieces];
    throw new ModelError('nonsense', `The passages that ${llm} picked do not add up to ${min} to ${max} s.`);
  }
  const chosen = [...chooseDistinct(finder.analysis, picks, ({ score }) => score)].slice(0, count);
  if (chosen.length < count)
    onWarning?.(`Found ${chosen.length} of ${count} clips: ${llm} picked no others that differ from these.`);
  return chosen.map((candidate) => [candidate]);
}
