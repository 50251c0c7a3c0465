import { intersection, type Rect } from '../geometry/rect.ts';
import { areaBox } from '../layouts/geometry.ts';
import { arrange, facesAt } from '../layouts/lay-out.ts';
import { isText, type PictureArea } from '../schema/picture-area.ts';
import { nearestFrame, sourceFrameAt, takeAt } from '../time/timeline.ts';
import type { Pane } from '../geometry/picture.ts';
import type { View } from '../tracks/views-of.ts';
import { lowerRect } from './lowering.ts';
import { shareUnder, type Screen } from './screen.ts';
import type { Setting } from './setting.ts';

/** With less of it in view, a face is an ear or a scalp at the edge of a pane. */
const LEAST_FACE = 0.35;
/** The seam that a layout's `captionY` is for lies this far under it, as a share of the frame's shorter side. */
const SEAM_DEPTH = 0.13;

/** Where the plan's faces and areas land in a frame of the output, after its layout and zooms. */
export function facesOnScreen(setting: Setting, frame: number): Screen {
  const { clip, size, timeline } = setting;
  const take = takeAt(setting.takes, frame);
  const views = clip.audiogram && take.source === clip.source ? [] : setting.viewsAt(frame);
  if (!views[0]) return { faces: [], text: [], slides: [] };
  const { panes } = setting.pictureAt(frame);

  const shown = views.map((view) =>
    facesAt(view.camera, view.source).map((face, index) =>
      land(face, view, panes, LEAST_FACE).map((rect) => ({
        ...rect,
        id: view.camera.keyframe.faces![index]!.id,
      })),
    ),
  );
  const sourceFrame = sourceFrameAt(take, frame);
  const isThere = ({ startMs = 0, endMs = Infinity }: PictureArea): boolean =>
    nearestFrame(startMs, timeline.fps) <= sourceFrame && sourceFrame < nearestFrame(endMs, timeline.fps);
  const areas = (clip.areas ?? []).filter(isThere);
  const main = views.filter(({ feed }) => (feed ?? take).source === clip.source);
  const landed = (some: PictureArea[]): Rect[] =>
    main.flatMap((view) => some.flatMap((area) => land(areaBox(area, view.source), view, panes, 0)));

  const { captionY } = arrange(views[0].camera, views[0].source, size);
  const depth = SEAM_DEPTH * Math.min(size.width, size.height);
  const lowered = (y: number): number =>
    lowerRect({ x: 0, y: y + depth, width: 2, height: 2 }, setting.lowering, frame, size).y - depth;
  return {
    faces: shown.flat(2),
    subject: shown.find(([first]) => first?.length)?.[0]!.toSorted((a, b) => b.height - a.height)[0],
    speaker: setting.cameraAt(frame).keyframe.speaker,
    text: landed(areas.filter(isText)),
    slides: landed(areas.filter(({ kind }) => kind === 'screen')),
    captionY: captionY && lowered(captionY),
  };
}

/** What is seen of a rectangle of a view's source, in each pane that shows more than the share `least` of it. */
function land(rect: Rect, view: View, panes: Pane[], least: number): (Rect & { pane: Rect })[] {
  return panes.flatMap((pane, index) => {
    const { from, to, blur, isPaper, feed } = pane;
    if (blur || isPaper || feed?.source !== view.feed?.source || shareUnder(rect, from) <= least) return [];
    const [across, down] = [to.width / from.width, to.height / from.height];
    const whole = {
      x: to.x + (rect.x - from.x) * across,
      y: to.y + (rect.y - from.y) * down,
      width: rect.width * across,
      height: rect.height * down,
    };
    const seen = intersection(whole, to);
    return seen && !panes.slice(index + 1).some((over) => shareUnder(seen, over.to) > 0.99)
      ? { ...seen, pane: to }
      : [];
  });
}
