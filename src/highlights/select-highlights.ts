import type { JobOptions } from '../job.ts';
import {
  HIGHLIGHTS_OPTIONS,
  type HighlightSettings,
  type SelectOptions,
} from '../options/highlights-options.ts';
import { checkLlm, usesModel } from '../options/groups/llm.ts';
import { resolveOptions, type Job } from '../options/resolve-options.ts';
import { analyze, type Speech } from './analysis/analyze.ts';
import { candidateFinder, spansOf, type Candidate, type Finder } from './candidate-finder.ts';
import { chooseClips } from './choose-clips.ts';
import { goodCandidates } from './good-candidates.ts';
import type { Highlight } from './highlight.ts';
import { placeCuts, type Listen } from './place-cuts.ts';
import { toSettings, type Made, type Settings } from './select-options.ts';
import { assembleSummary, pieceSettings } from './summary.ts';
import { toHighlight } from './to-highlight.ts';

/** The passages of one clip: one, or several for a summary. */
type Clip = Candidate[];

const GUESSED_CLOSURE = 0.4;

/**
 * Picks the moments of a transcript that would make good clips, best first and never overlapping. When there are
 * fewer than `count`, or none, it returns those and tells `onWarning` why.
 *
 * @example
 * const transcript = await readTranscript('episode.srt');
 * const [best] = await selectHighlights(transcript, { count: 3, max: 60, about: 'pricing' });
 */
export async function selectHighlights(
  transcript: Speech,
  options: SelectOptions & Job = {},
): Promise<Highlight[]> {
  const { settings, job } = resolveOptions(HIGHLIGHTS_OPTIONS, options);
  checkLlm(settings.llm);
  return findHighlights(transcript, { ...settings.select, ...settings.llm, ...settings.source }, job);
}

/** `selectHighlights`, for a job that has resolved its options. */
export async function findHighlights(
  transcript: Speech,
  resolved: HighlightSettings & Made,
  job: Job,
): Promise<Highlight[]> {
  const { signal, onWarning } = job;
  const { settings, listen } = await openMedia(toSettings(resolved), job);
  signal?.throwIfAborted();
  const analysis = analyze(transcript);
  if (analysis.sentences.length === 0) {
    onWarning?.('No clip was found: the transcript has no spoken words.');
    return [];
  }
  if (analysis.bestClosure < GUESSED_CLOSURE)
    onWarning?.(
      'The transcript has little punctuation and few pauses to tell sentences by, so check the cuts.',
    );
  const finder = candidateFinder(analysis, settings.mode === 'summary' ? pieceSettings(settings) : settings);
  const clips = (await askModel(finder, settings, job)) ?? chooseOffline(finder, settings, job);

  const highlights: Highlight[] = [];
  for (const passages of clips.toSorted((a, b) => b[0]!.score - a[0]!.score)) {
    const segments = await placeCuts(passages.flatMap(spansOf).flatMap(finder.windows), settings, listen);
    highlights.push(
      toHighlight(analysis, { passages, segments, index: highlights.length, about: settings.about }),
    );
  }
  return highlights;
}

async function askModel(finder: Finder, settings: Settings, job: Job): Promise<Clip[] | undefined> {
  if (!usesModel(settings)) return undefined;
  const { chooseWithModel } = await import('./model/choose-with-model.ts');
  return chooseWithModel(finder, settings, job);
}

function chooseOffline(finder: Finder, settings: Settings, { onWarning }: JobOptions): Clip[] {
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
  const chosen = chooseClips(finder, candidates);
  if (chosen.length === 0) onWarning?.(`No clip was found: ${limit}`);
  else if (chosen.length < settings.count)
    onWarning?.(`Found ${chosen.length} of ${settings.count} clips: ${limit}`);
  return chosen.map((candidate) => [candidate]);
}

async function openMedia(
  settings: Settings,
  { signal }: JobOptions,
): Promise<{ settings: Settings; listen?: Listen }> {
  if (!settings.media) return { settings };
  const [{ probeMedia }, { readLevels }] = await Promise.all([
    import('../media/probe/probe-media.ts'),
    import('../media/decode/read-levels.ts'),
  ]);
  const media = await probeMedia(settings.media, { signal });
  return {
    settings: {
      ...settings,
      durationMs: Math.floor(Math.min(media.durationMs, settings.durationMs ?? Infinity)),
    },
    listen:
      media.audio.length > 0
        ? (range) => readLevels(media, range, { signal, audioTrack: settings.audioTrack })
        : undefined,
  };
}
