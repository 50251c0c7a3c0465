import { useEffect, useEffectEvent, useState } from 'react';
import { mediaFiles } from '../src/clip/schema/clip-files.ts';
import type { FootageBySource } from '../src/clip/footage.ts';
import type { ClipProps } from '../src/clip/schema/plan-schema.ts';
import { probeFootage } from './probe-footage.ts';

type Probed = { footage?: FootageBySource; error?: Error };

/** A clip's footage: what was given, or else what the browser finds. Empty while it looks. */
export function useFootage(clip: ClipProps | undefined, given: FootageBySource | undefined): Probed {
  const [probed, setProbed] = useState<Probed & { wanted: string }>();
  const files = clip ? mediaFiles(clip).map(({ file }) => file) : [];
  const describes = (footage?: FootageBySource): boolean => files.every((file) => footage?.[file]);
  // As text, so that an edit to anything else, or a new copy of the same clip, does not probe again.
  const wanted = describes(given)
    ? null
    : JSON.stringify([files, clip!.segments, clip!.audiogram?.visual, !clip!.audiogram, given]);
  const probe = useEffectEvent(() => probeFootage(clip!, given));

  useEffect(() => {
    if (wanted === null) return;
    let current = true;
    probe().then(
      (footage) => current && setProbed({ wanted, footage }),
      (error: Error) => current && setProbed({ wanted, error }),
    );
    return () => {
      current = false;
    };
  }, [wanted]);

  if (wanted === null) return { footage: given };
  if (probed?.wanted === wanted) return probed;
  // The last answer serves until the next, so that trimming a clip does not take the player away.
  return describes(probed?.footage) ? { footage: probed?.footage } : {};
}
