import { rm } from 'node:fs/promises';
import { cornerOf } from '../../clip/overlays/place-overlays.ts';
import { timesGiven } from '../../clip/schema/fields.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { tracksOf } from '../../clip/tracks/tracks-of.ts';
import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { usesModel } from '../../options/groups/llm.ts';
import { planClips } from '../../planning/plan-clips.ts';
import { findClip } from '../edits/clips.ts';
import { clipsOf, nameSpeakers, namesOf } from '../edits/names.ts';
import { joinRanges, ownSegments } from '../edits/script.ts';
import type { MoreRequest } from '../protocol.ts';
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
  const others = tracksOf(like).slice(1);
  const made = joinRanges(clipsOf(draft, like.source).flatMap(ownSegments));
  const { plan, file } = await planClips({
    ...options,
    ...(brief && (usesModel(options) ? { brief } : { about: brief })),
    media: files.resolve(like.source),
    transcript: like.transcript && files.resolve(like.transcript),
    track: others.map(({ source, offsetMs = 0 }) => `${files.resolve(source)}@${offsetMs / 1000}`),
    audioTrack: like.audioTrack,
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

function inLookOf(clip: ClipProps, like: ClipProps): ClipProps {
  const { template, templateOptions, fonts, progressBar, grade } = like;
  const logos =
    like.overlays?.filter((overlay) => overlay.type === 'image' && timesGiven(overlay) === 0) ?? [];
  const overlays = [
    ...(clip.overlays ?? []).filter((each) => logos.length === 0 || !cornerOf(each)),
    ...logos,
  ];
  return {
    ...clip,
    template,
    templateOptions,
    fonts,
    progressBar,
    grade,
    ...(overlays.length > 0 && { overlays }),
  };
}
