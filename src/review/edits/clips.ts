// Edits of the list of clips.
import { DEFAULT_TEMPLATE } from '../../../templates/index.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { withTemplate } from '../../clip/schema/with-template.ts';
import type { Draft } from '../protocol.ts';
import { moveItem } from './move-item.ts';
import { weave } from './weave.ts';

const withClips = (draft: Draft, clips: ClipProps[]): Draft =>
  clips === draft.plan.clips ? draft : { ...draft, plan: { ...draft.plan, clips } };

export const idsOf = (clips: { id: string }[]): string[] => clips.map(({ id }) => id);

export const allClips = ({ plan, dropped }: Draft): ClipProps[] => [...plan.clips, ...dropped];

export const findClip = (draft: Draft, id: string | undefined): ClipProps | undefined =>
  allClips(draft).find((clip) => clip.id === id);

export const updateAllClips = (draft: Draft, edit: (clip: ClipProps) => ClipProps): Draft =>
  idsOf(allClips(draft)).reduce((edited, id) => updateClip(edited, id, edit), draft);

export function updateClip(draft: Draft, id: string, edit: (clip: ClipProps) => ClipProps): Draft {
  const before = findClip(draft, id);
  const after = before && edit(before);
  if (after === before) return draft;
  const replace = (clips: ClipProps[]): ClipProps[] => clips.map((clip) => (clip === before ? after! : clip));
  return { ...withClips(draft, replace(draft.plan.clips)), dropped: replace(draft.dropped) };
}

export function moveClip(draft: Draft, id: string, to: number): Draft {
  const { clips } = draft.plan;
  const from = clips.findIndex((clip) => clip.id === id);
  return withClips(draft, moveItem(clips, from, to));
}

export function dropClip(draft: Draft, id: string): Draft {
  const clip = draft.plan.clips.find((each) => each.id === id);
  if (!clip) return draft;
  const kept = draft.plan.clips.filter((each) => each !== clip);
  return { ...withClips(draft, kept), dropped: [clip, ...draft.dropped], order: orderOf(draft) };
}

/** The kept clips' ids, with each dropped clip's where it was. */
const orderOf = ({ plan, order = [] }: Draft): string[] => weave(idsOf(plan.clips), order);

/** Puts a dropped clip back where it was, or at the end if that is not known. */
export function keepClip(draft: Draft, id: string): Draft {
  const dropped = draft.dropped.filter((clip) => clip.id !== id);
  if (dropped.length === draft.dropped.length) return draft;
  const order = [...new Set([...orderOf(draft), id])];
  const clips = order
    .flatMap((each) => findClip(draft, each) ?? [])
    .filter((clip) => !dropped.includes(clip));
  return { ...withClips(draft, clips), dropped, order: dropped.length > 0 ? order : undefined };
}

/** Adds a clip at the end, under an id that no other has. */
export const addClip = (draft: Draft, clip: ClipProps): Draft =>
  withClips(draft, [...draft.plan.clips, { ...clip, id: freeId(clip.id, allClips(draft)) }]);

/** Gives every kept clip the template, options and fonts of one. */
export function restyleAll(draft: Draft, model: ClipProps): Draft {
  const { template = DEFAULT_TEMPLATE.name, templateOptions, fonts } = model;
  const restyle = (clip: ClipProps): ClipProps =>
    clip.id === model.id
      ? clip
      : { ...withTemplate(clip, template), templateOptions, fonts: fonts ?? clip.fonts };
  return withClips(draft, draft.plan.clips.map(restyle));
}

/** A plan that was made again may hold a clip with the id of one that was dropped from the last. */
export function withDistinctIds({ plan, dropped, order }: Draft): Draft {
  const taken = [...plan.clips];
  for (const clip of dropped) taken.push({ ...clip, id: freeId(clip.id, taken) });
  return { plan, dropped: taken.slice(plan.clips.length), order };
}

/** Ids name files, and some file systems ignore case. */
function freeId(wanted: string, others: ClipProps[]): string {
  const taken = new Set(others.map(({ id }) => id.toLowerCase()));
  let id = wanted;
  for (let number = 2; taken.has(id.toLowerCase()); number++) id = `${wanted}-${number}`;
  return id;
}
