import path from 'node:path';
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
import { writePlan, type PlanResult } from './write-plan.ts';
import { openMattes } from './add-mattes.ts';
import { chooseHighlights } from './choose-highlights.ts';
import { editClips } from './edit-clips.ts';
import { frameTracks } from './frame-tracks.ts';
import { highlightToClip } from './highlight-to-clip.ts';
import { listTracks } from './label-by-tracks.ts';
import { labelCaptions } from './label-captions.ts';
import { loadTranscript, wordsWanted } from './load-transcript.ts';
import { openRecording } from './open-recording.ts';
import { openSpeech } from './open-speech.ts';
import { openRanges } from './ranges/open-ranges.ts';
import { timeHighlights } from './time-highlights.ts';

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

/** `planClips`, for a job that has resolved its options. */
export async function makePlan(settings: PlanSettings, job: Job): Promise<PlanResult> {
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
  const words = await loadTranscript(recording, wordsWanted(select, output), { source, speech }, job);
  if (words && settings.style.assStyles === 'keep')
    ({ style, transcript: words.transcript } = keepAssStyles(words.transcript, style));
  const chapters: Chapter[] = [];
  let highlights = await chooseHighlights(
    recording,
    { transcript: words?.transcript, edits },
    { select, llm },
    { ...job, onChapters: (found) => chapters.push(...found) },
  );
  if (llm.promptOut) return { plan: { version: 1, clips: [] }, file: path.resolve(llm.promptOut) };
  if (words)
    ({ highlights, transcript: words.transcript } = await timeHighlights(
      highlights,
      words,
      recording,
      { ...settings, select },
      job,
    ));

  await prepareFolder(out);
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
  const material = { media, audioTrack, clips, words: transcript?.words, outDir: out };
  clips = (await frameTracks({ ...material, ...framing, speakers: names, ...job })).clips;
  if (words?.isOurs) clips = clips.map(labelCaptions);
  clips = await addMattes(clips, media);
  clips = await speak(clips, recording, output.captions);
  clips = clips.map((clip, at) => {
    const own = asked?.[at]?.style ?? style;
    return applyStyle(clip, edits.logo ? { ...own, logo: undefined } : own, out);
  });
  await checkUnchanged();
  const written = await writePlan(clips, { ...recording, startedAt, more: select.more }, job);
  const speakers = listSpeakers(transcript?.words, clips, names);
  return {
    ...written,
    ...(speakers.length > 0 && { speakers }),
    ...(await saveChapters(chapters, recording, job)),
  };
}
