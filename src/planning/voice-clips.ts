import path from 'node:path';
import { recordedWords } from '../clip/words/clip-words.ts';
import { toFps } from '../clip/time/frame-rate.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { buildTimeline, frameToMs, type Timeline } from '../clip/time/timeline.ts';
import { InputError } from '../errors.ts';
import { fingerprint } from '../files/fingerprint.ts';
import { withWorkFolder } from '../files/with-work-folder.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { JobOptions } from '../job.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { wordsOf } from '../speech/align/spread-words.ts';
import { describeOverruns } from '../speech/dub/describe-overruns.ts';
import { layTrack, type Recorded } from '../speech/dub/lay-track.ts';
import { linesOfCues, linesOfScript, type SlottedLine } from '../speech/dub/lines-to-speak.ts';
import { guessLanguage } from '../speech/guess-language.ts';
import { recordLines } from '../speech/voices/record-lines.ts';
import { cueOfWords, splitSentences } from '../transcript/cues/cues-from-words.ts';
import type { VoiceSettings } from '../options/groups/voice.ts';

type Options = VoiceSettings & JobOptions & { media: MediaInfo; out: string; captions?: boolean };

/** A dub stops where the speaker stops for this long, so that it does not talk over a closed mouth. */
const PAUSE_MS = 1200;
/** Only the clip's times are wanted, which any rate gives for a recording with no picture. */
const SOUND_FPS = 30;

/** Voices a dub or a voice-over into a file beside the plan, and adds it to each clip's sounds. */
export async function voiceClips(clips: ClipProps[], options: Options): Promise<ClipProps[]> {
  const { media, voiceOver } = options;
  const timelines = clips.map((clip) =>
    buildTimeline(clip, media.video ? toFps(media.video.rate) : SOUND_FPS),
  );
  const scripts = clips.map((clip, index) =>
    voiceOver ? linesOfScript(wordsOf(voiceOver)) : linesOfClip(clip, timelines[index]!),
  );
  const all = scripts.flat();
  if (all.length === 0)
    throw new InputError(
      'The clips have no captions to dub.\nLeave out options.captions: false, or give options.transcript.',
      { field: 'options.captions' },
    );
  const text = all.map((line) => line.text).join(' ');
  const language =
    (voiceOver ? undefined : (options.translate ?? options.language)) ??
    guessLanguage(text, clips[0]!.language);
  // All clips are cast together, so that a speaker keeps one voice.
  const takes = await recordLines(all, { ...options, language });

  const voiced: ClipProps[] = [];
  for (const [index, clip] of clips.entries()) {
    const lines = scripts[index]!.map((line) => ({ ...line, take: takes[all.indexOf(line)]! }));
    const { durationInFrames, fps } = timelines[index]!;
    voiced.push(
      lines.length > 0 ? await addVoice(clip, lines, frameToMs(durationInFrames, fps), options) : clip,
    );
  }
  return voiced;
}

function linesOfClip(clip: ClipProps, timeline: Timeline): SlottedLine[] {
  const words = recordedWords(clip, timeline).flatMap((span) => span.words);
  return linesOfCues(splitSentences(words, PAUSE_MS).map((sentence) => cueOfWords(sentence)));
}

async function addVoice(
  clip: ClipProps,
  lines: Recorded[],
  limitMs: number,
  options: Options,
): Promise<ClipProps> {
  const { out, dub, signal, onWarning } = options;
  // Named by its content, so that a plan which was kept still finds its own.
  const file = path.join(out, 'voices', `${fingerprint(lines, limitMs).slice(0, 12)}.flac`);
  const track = await withWorkFolder(async (work) => {
    const laid = await layTrack(lines, path.join(work, 'voice.raw'), { limitMs, signal, onWarning });
    await writeWhole(file, (temporary) =>
      ffmpeg([...laid.input, '-sample_fmt', 's16', fileArg(temporary)], { signal }),
    );
    return laid;
  });
  if (track.overruns.length > 0) onWarning?.(`${clip.id}: ${describeOverruns(track.overruns)}`);
  if (!dub && track.endMs > limitMs) {
    onWarning?.(
      `${clip.id}: the voice-over runs ${((track.endMs - limitMs) / 1000).toFixed(1)} s past the end of the clip, and is cut off.\nShorten the text, or lengthen the clip.`,
    );
  }
  const isReplaced = options.original === 'replace';
  const voice = {
    source: planPath(out, file),
    role: 'voice' as const,
    text: lines.map(({ text }) => text).join(' '),
    captions: options.captions === false ? undefined : track.lines.flat(),
  };
  return {
    ...clip,
    sounds: [...(clip.sounds ?? []), voice],
    ...((dub || isReplaced) && { captions: undefined }),
    ...(isReplaced && { muted: true }),
  };
}
