import type { Overlay } from '../clip/schema/edit-schema.ts';
import type { ClipProps, Segment } from '../clip/schema/plan-schema.ts';
import type { Edits } from './open-edits.ts';

/** Writes the edits that need no analysis into a clip. */
export function applyEdits(clip: ClipProps, edits: Edits): ClipProps {
  const { music, logo, endCard, endCardMs, intro, outro, speed, crossfadeMs, fadeMs } = edits;
  const body = clip.segments.map((segment) => (speed === 1 ? segment : { ...segment, speed }));
  const segments = [...(intro ? [intro] : []), ...body, ...(outro ? [outro] : [])].map(
    (segment, index, all): Segment => ({
      ...segment,
      ...(crossfadeMs > 0 && index > 0 && { crossfadeMs }),
      // The card covers a held frame, so that it hides none of the speech.
      ...(endCard && index === all.length - 1 && { holdMs: endCardMs }),
    }),
  );
  const overlays: Overlay[] = [
    ...(clip.overlays ?? []),
    ...(endCard ? [{ type: 'card' as const, text: endCard, clipAtMs: -endCardMs }] : []),
    ...(logo ? [{ type: 'image' as const, source: logo, x: 1, y: 0 }] : []),
  ];
  return {
    ...clip,
    segments,
    ...(overlays.length > 0 && { overlays }),
    ...(music && { sounds: [...(clip.sounds ?? []), { source: music, role: 'music' }] }),
    ...(fadeMs > 0 && { fadeInMs: fadeMs, fadeOutMs: fadeMs }),
    ...(edits.grade && { grade: edits.grade }),
    ...(edits.denoise && { denoise: true }),
    ...(edits.loudness !== undefined && { loudness: edits.loudness }),
  };
}
