import { stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../errors.ts';
import { checkTextTarget } from '../../files/check-text-target.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { writeUnlessEdited } from '../../files/write-unless-edited.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { cuesFromWords } from '../../transcript/cues/cues-from-words.ts';
import { formatTranscript, outputFormat } from '../../transcript/format-transcript.ts';
import { withCues } from '../../transcript/transcript.ts';
import { readScript } from '../align/read-script.ts';
import { guessLanguage } from '../guess-language.ts';
import { openTranslator } from '../translate/open-translator.ts';
import { translateCues } from '../translate/translate-cues.ts';
import { recordLines } from '../voices/record-lines.ts';
import { DUB_OPTIONS, type DubOptions } from '../../options/dub-options.ts';
import { resolveOptions, type Job } from '../../options/resolve-options.ts';
import { describeOverruns } from './describe-overruns.ts';
import { layTrack, type Overrun } from './lay-track.ts';
import { linesOfCues, linesOfScript, textOf } from './lines-to-speak.ts';
import { mixDub } from './mix-dub.ts';

export type DubResult = {
  file: string;
  /** The captions of the new speech. */
  subtitles: string;
  /** How many were spoken. */
  lines: number;
  overruns: Overrun[];
};

/**
 * Speaks each cue of a transcript in its own time, over a recording or alone. A plain script is read at its own pace.
 *
 * @example
 * const { overruns } = await dub({ media: 'talk.mp4', transcript: 'talk.es.srt', out: 'talk.es.mp4' });
 */
export async function dub(given: DubOptions & Job): Promise<DubResult> {
  const { settings, job } = resolveOptions(DUB_OPTIONS, given);
  const options = { ...settings.source, ...settings.output, ...settings.voice, ...settings.llm, ...job };
  const file = path.resolve(options.out);
  const beside = path.join(path.dirname(file), `${path.parse(file).name}.dub.srt`);
  const format = outputFormat(path.extname(options.subtitles ?? beside));
  await checkSpared([options.media, options.transcript], [file, options.subtitles ?? beside]);
  if (options.subtitles) await checkTextTarget(options.subtitles);
  const media = options.media === undefined ? undefined : await probeMedia(options.media, options);
  if (media) chooseAudioTrack(media, options.audioTrack);
  const { transcript, isTimed } =
    typeof options.transcript === 'string'
      ? await readScript(options.transcript, options)
      : { transcript: options.transcript, isTimed: true };
  await prepareFolder(path.dirname(file));

  const limitMs = media?.durationMs ?? Infinity;
  let cues = transcript.cues.filter(
    ({ startMs, words }) => words.length > 0 && (!isTimed || startMs < limitMs),
  );
  if (cues.length === 0)
    throw new InputError(
      'The transcript has no words within the recording.\nCheck that the two belong together.',
    );
  if (isTimed && transcript.cues.at(-1)!.startMs >= limitMs)
    options.onWarning?.(`Cues that start after the end of ${options.media} were left out.`);
  if (options.translate)
    cues = await translateCues(cues, openTranslator({ ...options, into: options.translate, spoken: true }));
  const language =
    options.translate ?? options.language ?? guessLanguage(textOf(transcript.words), transcript.language);
  const lines = isTimed ? linesOfCues(cues) : linesOfScript(cues.flatMap(({ words }) => words));
  const takes = await recordLines(lines, { ...options, language });

  const track = await withWorkFolder(async (work) => {
    const recorded = lines.map((line, index) => ({ ...line, take: takes[index]! }));
    const laid = await layTrack(recorded, path.join(work, 'voice.raw'), { ...options, limitMs });
    const durationMs = Math.max(laid.endMs, media?.durationMs ?? (isTimed ? cues.at(-1)!.endMs : 0));
    const ducked =
      options.original === 'replace' ? undefined : [...laid.lines.flat(), ...(isTimed ? cues : [])];
    await writeWhole(file, (temporary) =>
      mixDub({ track: laid, media, ducked, durationMs, work }, temporary, options),
    );
    return laid;
  });
  if (track.overruns.length > 0) options.onWarning?.(describeOverruns(track.overruns));

  const said = withCues(
    { language, wordTimed: true, format: 'json' },
    track.lines.flatMap((words) => cuesFromWords(words)),
  );
  let subtitles = options.subtitles && path.resolve(options.subtitles);
  if (subtitles) await writeWhole(subtitles, formatTranscript(said, { format }));
  else subtitles = await writeUnlessEdited(beside, formatTranscript(said, { format: 'srt' }));
  return { file, subtitles, lines: lines.length, overruns: track.overruns };
}

async function checkSpared(inputs: unknown[], outputs: string[]): Promise<void> {
  const idOf = (file: string): Promise<string | undefined> =>
    stat(file, { bigint: true }).then(
      ({ dev, ino }) => `${dev}:${ino}`,
      () => undefined,
    );
  const ids = await Promise.all(inputs.filter((input) => typeof input === 'string').map(idOf));
  for (const output of outputs) {
    const id = await idOf(output);
    if (id && ids.includes(id))
      throw new InputError(
        `${output} is an input, and would be overwritten.\nGive options.out another path.`,
        { code: 'would_overwrite', field: 'options.out' },
      );
  }
}
