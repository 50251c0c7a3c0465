import { InputError } from '../../errors.ts';
import { oneAtATime } from '../../models/one-at-a-time.ts';
import { runsOf } from '../../numbers/statistics.ts';
import { PLAN_OPTIONS } from '../../options/plan-options.ts';
import { pickOptions, resolveOptions } from '../../options/resolve-options.ts';
import { improveTranscript } from '../../planning/improve-transcript.ts';
import { openRecording } from '../../planning/open-recording.ts';
import { overlap } from '../../speech/sound/ranges.ts';
import { languageOfSpeech } from '../../text/languages/language-of-speech.ts';
import { transcriptFromWords } from '../../transcript/transcript-from-words.ts';
import type { Heard, HearingRequest } from '../protocol.ts';
import { recordingOf } from './recording-of.ts';
import type { Session } from './session.ts';
import type { ShowOptions } from './show.ts';

/** The accurate words in and around some ranges of a clip's recording. Its transcript's file stays as it is. */
export async function hearAgain(
  { like, ranges }: HearingRequest,
  { files, readWords }: Session,
  options: ShowOptions,
  signal: AbortSignal,
): Promise<Heard> {
  const source = recordingOf(like, files);
  if (!source.transcript)
    throw new InputError(`${like.id} names no "transcript", so its words cannot be transcribed again.`);
  const { settings } = resolveOptions(PLAN_OPTIONS, { ...pickOptions(PLAN_OPTIONS, options), ...source });
  const stored = transcriptFromWords(await readWords(source.transcript));
  // The file does not say what is spoken, and a translated clip has another language.
  const { code } = languageOfSpeech(stored);
  const planned = code === 'und' || like.language?.startsWith(code) ? like.language : undefined;
  const speech = { ...settings.speech, language: settings.speech.language ?? planned };
  // Each tab may ask, and one model in memory is enough.
  const { words, durationMs } = await oneAtATime('hearing', async () => {
    const recording = await openRecording(settings, files.folder, { signal });
    const improved = await improveTranscript(recording, stored, ranges, speech, { signal });
    return { words: improved.words, durationMs: recording.media.durationMs };
  });

  const accurate = runsOf(words.map(({ rough }) => !rough))
    .filter(({ value }) => value)
    .map(({ from, to }) => ({
      range: { startMs: words[from - 1]?.endMs ?? 0, endMs: words[to]?.startMs ?? durationMs },
      words: words
        .slice(from, to)
        .map(({ text, startMs, endMs, speaker }) => ({ text, startMs, endMs, speaker })),
    }))
    .filter(({ range }) => ranges.some((asked) => overlap(asked, range) >= 0));
  return { ranges: accurate.map(({ range }) => range), words: accurate.flatMap((run) => run.words) };
}
