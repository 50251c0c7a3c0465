import type { MediaInfo } from '../../media/media-info.ts';
import { retimeCue } from '../../transcript/tools/retime-cue.ts';
import { shiftTranscript } from '../../transcript/tools/shift-transcript.ts';
import { withCues, type Transcript } from '../../transcript/transcript.ts';
import { detectSpeech, measureFrames, NO_MODEL } from '../sound/detect-speech.ts';
import { checkHasSound, type SoundOptions } from '../sound/read-sound.ts';
import { speechRuns } from '../sound/speech-runs.ts';
import { fitCues } from './fit-cues.ts';
import { refineCues } from './refine-cues.ts';
import type { SyncModel } from './trained/sync-model.ts';
import { openTrainedDetector } from './trained/trained-detector.ts';

export type Synced = {
  transcript: Transcript;
  /** Times were multiplied by this. */
  scale: number;
  /** Then, from each of these cues on, they were moved by so much. */
  shifts: { cue: number; offsetMs: number }[];
};

/** Puts subtitles back on their speech, by its pauses alone and so in any language. Null if they fit nowhere. */
export async function syncTranscript(
  media: MediaInfo,
  transcript: Transcript,
  { syncModel, ...options }: SoundOptions & { syncModel?: SyncModel } = {},
): Promise<Synced | null> {
  checkHasSound(media, options);
  const whole = { startMs: 0, endMs: media.durationMs };
  const speech = syncModel
    ? speechRuns(await measureFrames(media, whole, openTrainedDetector(syncModel), options))
    : (await detectSpeech(media, [whole], options, NO_MODEL)).flat();
  const spoken = transcript.cues.filter(({ words }) => words.length > 0);
  const fit = fitCues(spoken, speech, media.durationMs);
  if (!fit) return null;

  const { scale } = fit;
  const shifts = fit.pieces.map(({ firstCue, offsetMs }, index) => ({
    cue: index === 0 ? 0 : transcript.cues.indexOf(spoken[firstCue]!),
    offsetMs,
  }));
  const scaled = shiftTranscript(transcript, {
    anchors: [
      { fromMs: 0, toMs: 0 },
      { fromMs: 1, toMs: scale },
    ],
  });
  const moved = scaled.cues.map((cue, index) => {
    const { offsetMs } = shifts.findLast((shift) => shift.cue <= index)!;
    return retimeCue(cue, (ms) => Math.max(0, ms + offsetMs));
  });
  const kept = withCues(
    transcript,
    moved.filter(({ endMs }) => endMs > 0),
  ).cues;
  if (kept.length < moved.length)
    options.onWarning?.(
      `${moved.length - kept.length} cue(s) come before the recording starts, and were left out.`,
    );
  return { transcript: withCues(transcript, refineCues(kept, speech)), scale, shifts };
}
