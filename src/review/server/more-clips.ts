import { rm } from 'node:fs/promises';
import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { usesModel } from '../../options/groups/llm.ts';
import { planClips } from '../../planning/plan-clips.ts';
import { findClip } from '../edits/clips.ts';
import { inLookOf } from '../edits/in-look-of.ts';
import { clipsOf, nameSpeakers, namesOf } from '../edits/names.ts';
import { joinRanges, ownSegments } from '../edits/script.ts';
import type { MoreRequest } from '../protocol.ts';
import { recordingOf } from './recording-of.ts';
import type { Session } from './session.ts';
import { withWishes, type Show } from './show.ts';

/** Adds clips that repeat none of the plan's, kept or dropped, and gives their ids. */
export async function addMoreClips(
  { like: id, brief, ...wishes }: MoreRequest,
  { store, files }: Session,
  show: Show,
  job: JobOptions,
): Promise<string[]> {
  const { draft } = await store.open();
  const like = findClip(draft, id);
  if (!like) throw new InputError(`The plan has no clip ${id}.`);
  const { range, ranges, picks, promptOut, mode, speakers, ...options } = withWishes(
    await show.readOptions(),
    wishes,
  );
  const made = joinRanges(clipsOf(draft, like.source).flatMap(ownSegments));
  const { plan, file } = await planClips({
    ...options,
    ...(brief && (usesModel(options) ? { brief } : { about: brief })),
    ...recordingOf(like, files),
    platform: like.platform,
    out: files.folder,
    more: true,
    exclude: [...(options.exclude ?? []), ...made],
    ...job,
  });
  const names = namesOf(draft, like.source);
  const added = await store.add(plan.clips.map((clip) => nameSpeakers(inLookOf(clip, like), names, {})));
  // The clips are now in the plan under review, and a second plan of them would only confuse.
  await rm(file);
  return added;
}
