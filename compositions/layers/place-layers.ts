import { even } from '../../src/clip/geometry/rect.ts';
import { placeSubtitles, type Subtitle } from '../../src/clip/placement/place-subtitles.ts';
import { placeText, type TextPlacement } from '../../src/clip/placement/place-text.ts';
import { captionHome } from '../../src/clip/placement/text-boxes.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { pageCaptions, type CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { frameSetting, type FrameFacts } from '../frame/frame-setting.ts';
import { placeInAreas } from '../frame/place-in-areas.ts';
import { captionRoom, pageLimits } from './caption-room.ts';
import type { Look } from './look.ts';

export type PlacedLayers = TextPlacement & {
  pages: CaptionPage[];
  subtitles: Subtitle[];
  /** The height of a caption box that has not had to shrink. */
  fullHeight: number;
  /** The height at the bottom of each caption box that a second language takes. */
  below: number;
  /** For a template that has a part which is told them. */
  facts?: FrameFacts;
};

/** Room for two lines. */
const SUBTITLE_HEIGHT = 140;
const SUBTITLE_SHARE = 0.35;

/** Pages and places a scene's text for a template. It draws nothing, so planning can ask what will be covered. */
export function placeLayers(scene: Scene, look: Look): PlacedLayers {
  const pages = pageCaptions(scene.clip, scene.timeline, pageLimits(look.style));
  const subtitles = placeSubtitles(scene.clip, scene.timeline);
  const below = subtitles.length > 0 ? SUBTITLE_HEIGHT : 0;
  const own = captionRoom(look);
  const room = { ...own, height: own.height + below, below };
  const common = { pages, subtitles, fullHeight: captionHome(scene, room).height, below };
  const { template, options } = look;
  if (!template.Frame && !template.Overlay && !template.areas)
    return { ...placeText(scene, pages, room), ...common };

  const facts = frameSetting(scene, pages);
  const areas = template.areas?.({ ...facts.setting, options }) ?? {};
  const given = { pages, room, areas, hasFrame: Boolean(template.Frame), name: template.name };
  // A template's own area is not a squeeze, and a second language takes no more than its share of it.
  const inArea = areas.captions && {
    fullHeight: 0,
    below: Math.min(below, even(areas.captions.height * SUBTITLE_SHARE)),
  };
  return { ...placeInAreas(scene, given), ...common, ...inArea, facts };
}
