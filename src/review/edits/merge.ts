// Joins what was changed elsewhere to what was changed in the page, clip by clip.
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import type { Draft } from '../protocol.ts';
import { allClips, findClip, idsOf } from './clips.ts';
import { isSameData } from './same-data.ts';
import { weave } from './weave.ts';

/** `origin` lacks all of the page's own edits, and `saved` is what the page last knew the files to hold. */
export type Versions = { origin: Draft; saved: Draft; mine: Draft; theirs: Draft };

export type Merge = {
  /** The ids of the clips that both sides changed. */
  clashes: string[];
  /** Brings their changes into any version of the page's, so that undo does not take them back. */
  apply: (draft: Draft) => Draft;
};

/** `stale` is an edit that was saved from the page, and is missing from their version. */
type Verdict = 'mine' | 'theirs' | 'stale' | 'clash';

const isDropped = ({ dropped }: Draft, id: string): boolean => dropped.some((clip) => clip.id === id);

/** Whether `theirs` has every field as it was changed between `origin` and `mine`. Doubts come and go by themselves. */
function buildsOn(theirs?: ClipProps, mine?: ClipProps, origin?: ClipProps): boolean {
  if (!theirs || !mine) return false;
  return (Object.keys({ ...origin, ...mine }) as (keyof ClipProps)[]).every(
    (field) =>
      field === 'doubts' ||
      isSameData(mine[field], origin?.[field]) ||
      isSameData(mine[field], theirs[field]),
  );
}

function judge<Value>(
  versions: Versions,
  read: (draft: Draft) => Value,
  includes: (theirs: Value, mine: Value, origin: Value) => boolean = () => false,
): Verdict {
  const [origin, saved, mine, theirs] = [versions.origin, versions.saved, versions.mine, versions.theirs].map(
    read,
  ) as [Value, Value, Value, Value];
  if (isSameData(theirs, saved) || isSameData(theirs, mine)) return 'mine';
  if (isSameData(theirs, origin)) return 'stale';
  return isSameData(mine, saved) && (isSameData(mine, origin) || includes(theirs, mine, origin))
    ? 'theirs'
    : 'clash';
}

/** `winner` says whose version of a clashing clip `apply` leaves. */
export function mergeDrafts(versions: Versions, winner: 'mine' | 'theirs' = 'mine'): Merge {
  const { saved, mine, theirs } = versions;
  const ids = [...new Set(idsOf([saved, mine, theirs].flatMap(allClips)))];
  const shared = new Set(idsOf(saved.plan.clips).filter((id) => idsOf(theirs.plan.clips).includes(id)));
  const order = judge(versions, ({ plan }) => idsOf(plan.clips).filter((id) => shared.has(id)));
  const verdicts = ids.map((id) => ({
    id,
    content: judge(versions, (draft) => findClip(draft, id), buildsOn),
    list: judge(versions, (draft) => isDropped(draft, id)),
  }));
  // An editor that had the file open writes old clips back along with its news. With no news, it may be meant.
  const hasNews =
    order === 'theirs' || verdicts.some(({ content, list }) => [content, list].includes('theirs'));
  const isClash = (verdict: Verdict): boolean => verdict === 'clash' || (verdict === 'stale' && !hasNews);
  const takes = (verdict: Verdict): boolean =>
    verdict === 'theirs' || (winner === 'theirs' && isClash(verdict));

  function apply(draft: Draft): Draft {
    const clips = new Map(allClips(draft).map((clip) => [clip.id, clip]));
    const dropped = new Set(idsOf(draft.dropped));
    for (const { id, content, list } of verdicts) {
      const clip = findClip(theirs, id);
      if (takes(content)) void (clip ? clips.set(id, clip) : clips.delete(id));
      if (takes(list)) void (isDropped(theirs, id) ? dropped.add(id) : dropped.delete(id));
    }
    const [leading, other] = takes(order) ? [theirs, draft] : [draft, theirs];
    const listed = (read: (each: Draft) => ClipProps[], inDropped: boolean): ClipProps[] =>
      [...new Set([...weave(idsOf(read(leading)), idsOf(read(other))), ...clips.keys()])]
        .filter((id) => dropped.has(id) === inDropped)
        .flatMap((id) => clips.get(id) ?? []);
    return {
      plan: { ...theirs.plan, clips: listed(({ plan }) => plan.clips, false) },
      dropped: listed((each) => each.dropped, true),
      order: dropped.size > 0 ? weave(draft.order ?? [], theirs.order ?? []) : undefined,
    };
  }
  const clashes = verdicts.filter(({ content, list }) => isClash(content) || isClash(list));
  return { clashes: idsOf(clashes), apply };
}
