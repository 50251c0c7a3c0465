import type { Overlay } from '../../clip/schema/edit-schema.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { blame, InputError } from '../../errors.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { isStill, probeStill } from '../../media/probe/probe-still.ts';
import { planPath } from '../../plan-file/plan-path.ts';
import type { Speech } from '../../text/languages/language-of-speech.ts';
import { languageOfSpeech } from '../../text/languages/language-of-speech.ts';
import { clipClock } from '../clip-clock.ts';
import { playedWords } from '../played-words.ts';
import { isClear, type Showing } from '../space-out.ts';
import { findMentions } from './find-mentions.ts';
import type { BrollFile } from './list-broll.ts';

type Options = { files: BrollFile[]; speech: Speech; out: string; signal?: AbortSignal };

const SHOWN_MS = 3000;
const SHORTEST_MS = 1000;
/** The speaker is seen for this long between two cutaways and, where the words allow, before the first. */
const SPEAKER_MS = 1500;

/** Shows each file once, full frame, from the word on which its name is spoken. */
export async function addBroll(clip: ClipProps, { files, speech, out, signal }: Options): Promise<ClipProps> {
  const words = playedWords(clip, speech.words);
  const clock = clipClock(clip);
  const mentions = findMentions(files, words, languageOfSpeech(speech)).flatMap(({ file, word }) => {
    const atMs = word.startMs;
    const fromMs = clock.at(atMs);
    return fromMs === undefined
      ? []
      : { file, atMs, fromMs, toMs: Math.min(fromMs + SHOWN_MS, clock.speechEndMs) };
  });

  const shown: (Showing & { file: string; atMs: number })[] = [];
  const early = ({ fromMs }: Showing): number => Number(fromMs < SPEAKER_MS);
  for (const mention of mentions.toSorted((a, b) => early(a) - early(b))) {
    const { file, fromMs, toMs } = mention;
    if (toMs - fromMs < SHORTEST_MS || shown.some((other) => other.file === file)) continue;
    if (isClear(mention, shown, SPEAKER_MS))
      shown.push({ ...mention, toMs: Math.min(toMs, fromMs + (await lengthOf(file, signal))) });
  }
  const overlays = shown
    .sort((a, b) => a.fromMs - b.fromMs)
    .map(({ file, atMs, fromMs, toMs }): Overlay => ({
      type: 'broll',
      source: planPath(out, file),
      atMs,
      durationMs: toMs - fromMs,
    }));
  // First in the list, so that a logo stays on top.
  return overlays.length > 0 ? { ...clip, overlays: [...overlays, ...(clip.overlays ?? [])] } : clip;
}

const lengthOf = (file: string, signal?: AbortSignal): Promise<number> =>
  blame('The B-roll', async () => {
    const { video, durationMs } = await (isStill(file) ? probeStill(file) : probeMedia(file, { signal }));
    if (!video) throw new InputError(`${file} has sound but no picture.\nMove it out of the folder.`);
    return durationMs;
  });
