import { even, type Rect } from '../../src/clip/geometry/rect.ts';
import { placeText, type TextPlacement } from '../../src/clip/placement/place-text.ts';
import type { CaptionRoom } from '../../src/clip/placement/text-boxes.ts';
import type { Scene } from '../../src/clip/scene.ts';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import type { Areas } from '../../templates/frame-props.ts';

type Given = { pages: CaptionPage[]; room: CaptionRoom; areas: Areas; hasFrame: boolean; name: string };

/** Places text where a template's `areas` say, and the rest as usual. A `Frame` has moved the faces, so they are ignored. */
export function placeInAreas(scene: Scene, { pages, room, areas, hasFrame, name }: Given): TextPlacement {
  const boxOf = (part: keyof Areas): Rect | undefined => {
    const area = areas[part];
    if (!area) return undefined;
    const box = { x: even(area.x), y: even(area.y), width: even(area.width), height: even(area.height) };
    if (Object.values(box).every(Number.isFinite) && box.width > 0 && box.height > 0) return box;
    throw new Error(
      `The template "${name}": areas.${part} is ${JSON.stringify(area)}.\nGive { x, y, width, height } in pixels.`,
    );
  };
  const clip = {
    ...scene.clip,
    ...(areas.hook === null && { hook: null }),
    ...(areas.lowerThird === null && { lowerThirds: [] }),
  };
  const unseen = { viewsAt: () => [], lowering: undefined };
  const usual = placeText({ ...scene, clip, ...(hasFrame && unseen) }, pages, room);
  const [captions, hook, lowerThird] = [boxOf('captions'), boxOf('hook'), boxOf('lowerThird')];
  return {
    captions:
      areas.captions === null || usual.captions.length === 0
        ? []
        : captions
          ? [{ from: 0, to: scene.to, box: captions }]
          : usual.captions,
    hook: usual.hook && hook ? { ...usual.hook, box: hook, align: 'center' } : usual.hook,
    lowerThirds: usual.lowerThirds.map((slot) => ({ ...slot, box: lowerThird ?? slot.box })),
    audiogram: hasFrame ? undefined : usual.audiogram,
  };
}
