import { placeSubtitles, type Subtitle } from '../../src/clip/placement/place-subtitles.ts';
import { placeText, type TextPlacement } from '../../src/clip/placement/place-text.ts';
import { captionHome } from '../../src/clip/placement/text-boxes.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { pageCaptions, type CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { captionRoom, pageLimits } from './caption-room.ts';
import type { Look } from './look.ts';

export type PlacedLayers = TextPlacement & {
  pages: CaptionPage[];
  subtitles: Subtitle[];
  /** The height of a caption box that has not had to shrink. */
  fullHeight: number;
  /** The height at the bottom of each caption box that a second language takes. */
  below: number;
};

/** Room for two lines. */
const SUBTITLE_HEIGHT = 140;

/** Pages and places a scene's text for a template. It draws nothing, so planning can ask what will be covered. */
export function placeLayers(scene: Scene, look: Look): PlacedLayers {
  const pages = pageCaptions(scene.clip, scene.timeline, pageLimits(look.style));
  const subtitles = placeSubtitles(scene.clip, scene.timeline);
  const below = subtitles.length > 0 ? SUBTITLE_HEIGHT : 0;
  const own = captionRoom(look);
  const room = { ...own, height: own.height + below, below };
  return {
    ...placeText(scene, pages, room),
    pages,
    subtitles,
    fullHeight: captionHome(scene, room).height,
    below,
  };
}
