import { toFps } from '../clip/time/frame-rate.ts';
import { frameToMs, type FrameRange } from '../clip/time/timeline.ts';
import type { Word } from '../text/word.ts';
import type { JobOptions } from '../job.ts';
import { chooseAudioTrack } from '../media/decode/decode-audio.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { buildShots } from './detection/build-shots.ts';
import { embedPeople } from './detection/embed-people.ts';
import { recognisePeople } from './detection/recognise-people.ts';
import { trackRanges } from './detection/track-ranges.ts';
import type { Shot } from './shot.ts';
import { sourceRanges } from './source-ranges.ts';
import { chooseProbes } from './speaking/choose-probes.ts';
import { decideTurns } from './speaking/decide-turns.ts';
import type { Turn } from './speaking/find-turns.ts';
import { measureSpeech, type SpeechLevels } from './speaking/measure-speech.ts';
import { scoreShot } from './speaking/score-shot.ts';
import { sureFace, type Match } from './speaking/match-voices.ts';

export type AnalyseOptions = JobOptions & { words?: Word[]; audioTrack?: number };

export type FramingAnalysis = Match & {
  /** For each range that was asked for. */
  turns: Map<FrameRange, Turn[]>;
  /** Every shot that was looked at, those outside the ranges too. */
  shots: Shot[];
};

type Measured = { range: FrameRange; shots: Shot[]; levels: SpeechLevels };

/**
 * Finds the shots, the people and who speaks when. The ranges are analysed together, so people keep their ids. If
 * they do not show whose face a voice has, some of that voice's turns elsewhere in the recording are looked at too.
 */
export async function analyseRanges(
  media: MediaInfo,
  ranges: FrameRange[],
  options: AnalyseOptions = {},
): Promise<FramingAnalysis> {
  chooseAudioTrack(media, options.audioTrack);
  const words = (options.words ?? []).toSorted((a, b) => a.startMs - b.startMs);
  const measured = await measure(media, ranges, 'Finding the speaker', options);
  const analysis = await decide(media, measured, words, options);

  const withFaces = [...analysis.turns.values()].flat().filter(({ subject }) => subject);
  const heard = new Set([...new Set(withFaces.map(({ shot }) => shot))].flatMap(({ labels }) => labels));
  const unsettled = [...heard]
    .filter((label) => label !== undefined)
    .filter((label) => !sureFace(analysis, label));
  const fps = toFps(media.video!.rate);
  const seen = ranges.map(({ from, to }) => ({ startMs: frameToMs(from, fps), endMs: frameToMs(to, fps) }));
  const probes = chooseProbes(unsettled, words, [...seen, { startMs: media.durationMs, endMs: Infinity }]);
  if (probes.length === 0) return analysis;
  const probed = await measure(media, sourceRanges(probes, fps), 'Matching voices to faces', options);
  const settled = await decide(media, [...measured, ...probed], words, options);
  return { ...settled, turns: new Map([...settled.turns].filter(([range]) => analysis.turns.has(range))) };
}

async function measure(
  media: MediaInfo,
  ranges: FrameRange[],
  task: string,
  { audioTrack, signal, onProgress }: AnalyseOptions,
): Promise<Measured[]> {
  const ordered = ranges.toSorted((a, b) => a.from - b.from);
  const onShare = (progress: number): void => onProgress?.({ stage: 'frame', task, progress });
  const tracked = await trackRanges(media, ordered, { signal, onShare });
  const measured: Measured[] = [];
  for (const [index, range] of ordered.entries()) {
    const shots = buildShots(tracked[index]!, media.video!);
    measured.push({ range, shots, levels: await measureSpeech(media, range, { audioTrack, signal }) });
  }
  return measured;
}

async function decide(
  media: MediaInfo,
  measured: Measured[],
  words: Word[],
  job: JobOptions,
): Promise<FramingAnalysis> {
  const all = measured.flatMap(({ shots }) => shots);
  recognisePeople(all, media.video!, await embedPeople(all, job));
  const scored = measured.map(({ shots, levels }) => shots.map((shot) => scoreShot(shot, levels, words)));
  const { turns, ...match } = decideTurns(scored.flat());
  const byRange = measured.map(
    ({ range }, at) => [range, scored[at]!.flatMap((shot) => turns.get(shot)!)] as const,
  );
  return { ...match, shots: all, turns: new Map(byRange) };
}
