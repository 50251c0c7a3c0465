import path from 'node:path';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { openEdits } from '../editing/open-edits.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { watchInputs } from '../files/watch-inputs.ts';
import { clipId } from '../highlights/wording/clip-id.ts';
import { applyStyle } from '../style/apply-style.ts';
import { loadStyle } from '../style/load-style.ts';
import { keepAssStyles } from '../style/ass/keep-ass-styles.ts';
import {
  checkPlanSettings,
  PLAN_OPTIONS,
  type PlanOptions,
  type PlanSettings,
} from '../options/plan-options.ts';
import { resolveOptions, type Job } from '../options/resolve-options.ts';
import type { Chapter } from '../transcript/chapters.ts';
import { listSpeakers } from './list-speakers.ts';
import { openSpeakerNames } from './open-speaker-names.ts';
import { saveChapters } from './save-chapters.ts';
import type { PlanResult } from './write-plan.ts';
import { openMattes } from './add-mattes.ts';
import { chooseHighlights } from './choose-highlights.ts';
import { editClips } from './edit-clips.ts';
import { finishClips, mayGoAhead } from './finish-clips.ts';
import { frameTracks } from './frame-tracks.ts';
import { highlightToClip } from './highlight-to-clip.ts';
import { listTracks } from './label-by-tracks.ts';
import { labelCaptions } from './label-captions.ts';
import { loadTranscript } from './load-transcript.ts';
import { openRecording } from './open-recording.ts';
import { openSpeech } from './open-speech.ts';
import { openRanges } from './ranges/open-ranges.ts';
import { saveTranscript } from './save-transcript.ts';
import { timeHighlights } from './time-highlights.ts';
import { wordsWanted } from './words-wanted.ts';

/**
 * Chooses clips from a recording and writes their plan.
 *
 * @example
 * const { file } = await planClips({ media: 'talk.mp4', transcript: 'talk.srt', count: 3, out: 'clips' });
 */
export async function planClips(options: PlanOptions & Job): Promise<PlanResult> {
  const { settings, job } = resolveOptions(PLAN_OPTIONS, options);
  return makePlan(settings, job);
}

/** For a job that goes on to render, and can begin before the plan is whole. */
export type PlanHooks = {
  /** The long steps are over, and there will be clips. */
  onChosen?: () => void;
  /** The first clip will not change. `folder` is where the plan will be written. */
  onFirstClip?: (clip: ClipProps, folder: string) => void;
};

/** `planClips`, for a job that has resolved its options. */
export async function makePlan(settings: PlanSettings, job: Job, hooks: PlanHooks = {}): Promise<PlanResult> {
  const startedAt = Date.now();
  const { source, output, llm, speech, voice, framing, audiogram } = settings;
  const out = path.resolve(output.out);

  // Whatever can be refused is refused before the slow work.
  checkPlanSettings(settings);
  let style = await loadStyle(settings.style);
  const speak = await openSpeech({ voice, llm }, job);
  const nameSpeakers = await openSpeakerNames(framing.speakers, job);
  const edits = await openEdits(settings.edits, out, job);
  const addMattes = await openMattes(settings.edits, out, job);

  const recording = await openRecording({ source, audiogram }, out, job);
  const checkUnchanged = await watchInputs([recording.media.original ?? recording.media.file]);
  const asked = await openRanges(recording, settings, job);
  const range = asked?.map(({ startMs, endMs }) => ({ startMs, endMs })) ?? settings.select.range;
  const select = { ...settings.select, range };
  const words = await loadTranscript(
    recording,
    wordsWanted({ select, output, llm }),
    { source, speech, more: select.more },
    job,
  );
  if (words && settings.style.assStyles === 'keep')
    ({ style, transcript: words.transcript } = keepAssStyles(words.transcript, style));
  const chapters: Chapter[] = [];
  const chosen = await chooseHighlights(
    recording,
    { transcript: words?.transcript, edits },
    { select, llm, speech },
    { ...job, onChapters: (found) => chapters.push(...found) },
  );
  if (llm.promptOut) return { plan: { version: 1, clips: [] }, file: path.resolve(llm.promptOut) };
  let { highlights } = chosen;
  if (words && chosen.transcript !== words.transcript) {
    words.transcript = chosen.transcript!;
    // A transcript that was given is an input, and stays as it is.
    if (words.isOurs) words.file = await saveTranscript(recording, words.transcript);
  }
  if (words)
    ({ highlights, transcript: words.transcript } = await timeHighlights(
      highlights,
      words,
      recording,
      { ...settings, select },
      job,
    ));

  await prepareFolder(out);
  hooks.onChosen?.();
  const { media, audioTrack } = recording;
  const transcript = words?.transcript;
  let clips = highlights.map((each, at) => {
    const { title, hook = output.hook } = asked?.[at] ?? {};
    const titled = title ? { ...each, title, id: clipId(at, title) } : each;
    return highlightToClip(titled, recording, words, {
      output: { ...output, hook: output.hook !== false && hook },
      audiogram,
    });
  });
  const tracks = recording.tracks && listTracks(recording.tracks, transcript);
  if (tracks) clips = clips.map((clip) => ({ ...clip, tracks }));
  clips = await editClips(
    clips,
    { recording, transcript, isOurs: words?.isOurs, edits },
    { select, llm, speech },
    job,
  );
  const names = await nameSpeakers(recording, transcript?.words);
  const frame = async (some: ClipProps[], own: Job): Promise<ClipProps[]> => {
    const material = { media, audioTrack, clips: some, words: transcript?.words, outDir: out };
    return (await frameTracks({ ...material, ...framing, speakers: names, ...own })).clips;
  };
  const finish = async (framed: ClipProps[], firstAt: number): Promise<ClipProps[]> => {
    const labelled = words?.isOurs ? framed.map(labelCaptions) : framed;
    const spoken = await speak(await addMattes(labelled, media), recording, output.captions);
    await checkUnchanged();
    return spoken.map((clip, at) => {
      const own = asked?.[firstAt + at]?.style ?? style;
      return applyStyle(clip, edits.logo ? { ...own, logo: undefined } : own, out);
    });
  };
  const destination = { ...recording, startedAt, more: select.more };
  const onFirstClip = mayGoAhead(clips, transcript, settings) ? hooks.onFirstClip : undefined;
  const written = await finishClips(clips, { frame, finish, destination, onFirstClip }, job);
  const speakers = listSpeakers(transcript?.words, written.plan.clips, names);
  return {
    ...written,
    ...(speakers.length > 0 && { speakers }),
    ...(await saveChapters(chapters, recording, job)),
  };
}
