import type { z } from 'zod';
import { broll } from './kinds/broll.ts';
import { card } from './kinds/card.ts';
import { emoji } from './kinds/emoji.ts';
import { image } from './kinds/image.ts';
import { shape } from './kinds/shape.ts';
import { text } from './kinds/text.ts';
import type { OverlayKind, OverlayListing } from './overlay-kind.ts';

/** A new kind is one file and one entry here. Its component goes in compositions/overlays. */
const OVERLAY_KINDS = [text, emoji, shape, image, broll, card] as const;

type Schema = (typeof OVERLAY_KINDS)[number]['schema'];
type Overlay = z.output<Schema>;
type Entry = OverlayListing<Overlay> & { kind: OverlayKind<Overlay> };

export const OVERLAY_SCHEMAS = OVERLAY_KINDS.map(({ schema }) => schema) as [Schema, ...Schema[]];

/** Each `type` that a plan may give, with its kind. One kind may have several. */
export const OVERLAY_TYPES = Object.fromEntries(
  OVERLAY_KINDS.flatMap((kind) =>
    Object.entries(kind.types).map(([type, listing]) => [type, { ...listing, kind }]),
  ),
) as Record<Overlay['type'], Entry>;

export const kindOf = ({ type }: Overlay): OverlayKind<Overlay> => OVERLAY_TYPES[type].kind;

export const fillsFrame = (overlay: Overlay): boolean => kindOf(overlay).fillsFrame?.(overlay) ?? false;

/** The file that an overlay consists of, and where in it to start. Undefined for text, shapes and cards. */
export function mediaOf(
  overlay: Overlay,
): { source: string; startMs: number; isFootage: boolean } | undefined {
  const { media } = kindOf(overlay);
  if (!media || !('source' in overlay) || overlay.source === undefined) return undefined;
  const startMs = ('startMs' in overlay && overlay.startMs) || 0;
  return { source: overlay.source, startMs, isFootage: media === 'footage' };
}
