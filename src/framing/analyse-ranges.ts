import type { FrameRange } from '../clip/time/timeline.ts';
import type { Word } from '../text/word.ts';
import type { JobOptions } from '../job.ts';
import { chooseAudioTrack } from '../media/decode/decode-audio.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { buildShots } from './detection/build-shots.ts';
import { recognisePeople } from './detection/recognise-people.ts';
import { trackFaces } from './detection/track-faces.ts';
import { decideTurns } from './speaking/decide-turns.ts';
import type { Turn } from './speaking/find-turns.ts';
import { measureSpeech } from './speaking/measure-speech.ts';
import { scoreShot } from './speaking/score-shot.ts';
import type { Cast } from './speaking/match-voices.ts';
import { sum } from '../statistics.ts';

export type AnalyseOptions = JobOptions & { words?: Word[]; audioTrack?: number };

export type FramingAnalysis = {
  /** For each range that was asked for. */
  turns: Map<FrameRange, Turn[]>;
  cast: Cast;
};

/** Finds the shots, the people and who speaks when. The ranges are analysed together, so people keep their ids. */
export async function analyseRanges(
  media: MediaInfo,
  ranges: FrameRange[],
  { words = [], audioTrack, signal, onProgress }: AnalyseOptions = {},
): Promise<FramingAnalysis> {
  chooseAudioTrack(media, audioTrack);
  const source = media.video!;
  const total = sum(ranges.map(({ from, to }) => to - from));
  let done = 0;
  const onFrames = (frames: number): void =>
    onProgress?.({ stage: 'frame', task: 'Finding the speaker', progress: (done += frames) / total });

  const analysed = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const shots = buildShots(await trackFaces(media, range, { signal, onFrames }), source);
    analysed.push({ range, shots, levels: await measureSpeech(media, range, { audioTrack, signal }) });
  }
  recognisePeople(
    analysed.flatMap(({ shots }) => shots),
    source,
  );

  const sorted = words.toSorted((a, b) => a.startMs - b.startMs);
  const scoredShots = analysed.map(({ shots, levels }) =>
    shots.map((shot) => scoreShot(shot, levels, sorted)),
  );
  const { turns, cast } = decideTurns(scoredShots.flat());
  return {
    turns: new Map(
      analysed.map(({ range }, at) => [range, scoredShots[at]!.flatMap((shot) => turns.get(shot)!)]),
    ),
    cast,
  };
}
