import { describeSpeakers, type FoundSpeaker } from '../clip/describe-speakers.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { SpeakerNames } from '../options/parse-speakers.ts';
import type { Word } from '../text/word.ts';
import { nameOf } from './introduce-speakers.ts';

/** Who was found: in the recording's words or, where only lips labelled them, in the clips' captions. */
export function listSpeakers(words: Word[] = [], clips: ClipProps[], names: SpeakerNames): FoundSpeaker[] {
  const labelled = words.some(({ speaker }) => speaker)
    ? words
    : clips.flatMap(({ captions }) => captions ?? []);
  const faces = clips.flatMap(({ speakers }) => speakers ?? []);
  return describeSpeakers(labelled, faces).map((found) => {
    const name = nameOf(names, found.label);
    return name === undefined ? found : { ...found, name };
  });
}
