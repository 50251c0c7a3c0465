import { intersection, union, type Rect } from '../geometry/rect.ts';
import { cornerOf, isSticker } from '../overlays/place-overlays.ts';
import { hookFrames } from '../placement/place-hook.ts';
import { touches } from '../placement/screen.ts';
import type { Setting } from '../placement/setting.ts';
import type { Slot } from '../placement/slot.ts';
import type { FrameRange } from '../time/timeline.ts';
import { audiogramParts } from './audiogram-parts.ts';
import { audiogramSpans } from './audiogram-spans.ts';
import { placeAudiogram, type AudiogramPlaces } from './place-audiogram.ts';

/** `hook` is set if the hook borrows the heading's place, which then waits for it. */
export type FurnishedAudiogram = AudiogramPlaces & { spans: FrameRange[]; hook?: Rect };

const GAP = 16;

/** The places of an audiogram's parts, clear of the captions and of any logo. Undefined if the scene is no audiogram. */
export function furnishAudiogram(setting: Setting, captions: Slot[]): FurnishedAudiogram | undefined {
  const { clip, timeline, footage, size, safeArea } = setting;
  const spans = audiogramSpans(clip, timeline, footage);
  if (spans.length === 0) return undefined;
  const { coverArt, title, show, visual } = audiogramParts(clip, footage);
  const isHooked = Boolean(hookFrames(setting)) && !clip.hook!.position && spans[0]!.from === 0;
  const has = {
    art: coverArt !== undefined,
    heading: isHooked || `${show}${title}`.trim() !== '',
    visual: visual !== 'none',
    name: Boolean(clip.lowerThirds?.length),
  };
  const onPoster = captions.filter(({ from, to }) => spans.some((span) => span.from < to && from < span.to));
  const spoken = onPoster.length > 0 ? onPoster.map(({ box }) => box).reduce(union) : undefined;
  const logos = setting.overlays
    .filter((each) => isSticker(each) && cornerOf(each.overlay))
    .map(({ box }) => box);

  let places = placeAudiogram(size, safeArea, spoken, has);
  if ([places.art, places.visual, places.name].some((box) => box && touches(box, logos)))
    places = placeAudiogram(size, logos.reduce(aboveOrBelow, safeArea), spoken, {
      ...has,
      logoAbove: logos.some(({ y }) => y < size.height / 2),
      logoBelow: logos.some(({ y }) => y >= size.height / 2),
    });
  const heading = places.heading && logos.reduce(trimmed, places.heading);
  return { ...places, heading, spans, hook: isHooked ? heading : undefined };
}

/** The larger of the parts of an area that lie above and below a logo. */
function aboveOrBelow(area: Rect, logo: Rect): Rect {
  const [top, bottom] = [logo.y + logo.height + GAP, area.y + area.height];
  const [above, below] = [logo.y - GAP - area.y, bottom - top];
  return above > below
    ? { ...area, height: Math.min(area.height, above) }
    : { ...area, y: Math.max(area.y, top), height: Math.min(area.height, below) };
}

/** The largest part of a box that a logo leaves free. */
function trimmed(box: Rect, logo: Rect): Rect {
  if (!intersection(box, logo)) return box;
  const right = logo.x + logo.width + GAP;
  const parts = [
    aboveOrBelow(box, logo),
    { ...box, width: logo.x - GAP - box.x },
    { ...box, x: right, width: box.x + box.width - right },
  ];
  return parts.sort((a, b) => b.width * b.height - a.width * a.height)[0]!;
}
