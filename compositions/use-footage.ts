import { useEffect, useState } from 'react';
import type { FootageBySource } from '../src/clip/footage.ts';
import type { ClipProps } from '../src/clip/schema.ts';
import { sourcesOf } from '../src/clip/timeline.ts';
import { probeFootage } from './probe-footage.ts';

type Probed = { footage?: FootageBySource; error?: Error };

/** A clip's footage: what was given, or else what the browser finds. Empty while it looks. */
export function useFootage(clip: ClipProps | undefined, given: FootageBySource | undefined): Probed {
  const [probed, setProbed] = useState<Probed & { wanted: string }>();
  const describes = (footage?: FootageBySource): boolean =>
    !clip || sourcesOf(clip).every((source) => footage?.[source]);
  // As text, so that an edit to anything else, or a new copy of the same clip, does not probe again.
  const wanted = describes(given)
    ? null
    : JSON.stringify([{ source: clip!.source, segments: clip!.segments }, given]);

  useEffect(() => {
    if (wanted === null) return;
    let current = true;
    const [cut, known] = JSON.parse(wanted) as [ClipProps, FootageBySource | null];
    probeFootage(cut, known ?? {}).then(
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
