import type { JobOptions } from '../job.ts';
import {
  HIGHLIGHTS_OPTIONS,
  type HighlightSettings,
  type SelectOptions,
} from '../options/highlights-options.ts';
import { checkLlm, usesModel } from '../options/groups/llm.ts';
import { resolveOptions, type Job } from '../options/resolve-options.ts';
import { analyze, type Speech } from './analysis/analyze.ts';
import { markAnalysis } from './analysis/mark-analysis.ts';
import { candidateFinder, spansOf, type Candidate, type Finder } from './candidate-finder.ts';
import { chooseOffline } from './choose-offline.ts';
import type { Highlight } from './highlight.ts';
import { placeCuts, type Listen } from './place-cuts.ts';
import { toSettings, type Made, type Settings } from './select-options.ts';
import { pieceSettings } from './summary.ts';
import { toHighlight } from './to-highlight.ts';
import { wordClips } from './wording/word-clips.ts';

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
  const plain = analyze(transcript);
  if (plain.sentences.length === 0 && !settings.promptOut) {
    onWarning?.('No clip was found: the transcript has no spoken words.');
    return [];
  }
  const analysis = await markAnalysis(plain, job);
  if (analysis.bestClosure < GUESSED_CLOSURE)
    onWarning?.(
      'The transcript has little punctuation and few pauses to tell sentences by, so check the cuts.',
    );
  const finder = candidateFinder(analysis, settings.mode === 'summary' ? pieceSettings(settings) : settings);
  const clips = (await askModel(finder, settings, job)) ?? (await chooseOffline(finder, settings, job));
  clips.sort((a, b) => b[0]!.score - a[0]!.score);
  const wordings = await wordClips(analysis, clips, job);

  const highlights: Highlight[] = [];
  for (const [index, passages] of clips.entries()) {
    const segments = await placeCuts(passages.flatMap(spansOf).flatMap(finder.windows), settings, listen);
    const highlight = toHighlight(analysis, {
      passages,
      own: wordings[index]!,
      segments,
      index,
      about: settings.about,
    });
    const roughCut = passages.some(({ clean, wording }) => !clean && !wording);
    highlights.push(roughCut ? { ...highlight, roughCut } : highlight);
  }
  return highlights;
}

async function askModel(finder: Finder, settings: Settings, job: Job): Promise<Clip[] | undefined> {
  if (!usesModel(settings)) return undefined;
  const { chooseWithModel } = await import('./model/choose-with-model.ts');
  return chooseWithModel(finder, settings, job);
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
