import { lookOf, type Look } from '../../compositions/layers/look.ts';
import { placeLayers } from '../../compositions/layers/place-layers.ts';
import { addDoubt } from '../clip/doubts.ts';
import type { FootageBySource } from '../clip/footage.ts';
import { ASPECTS } from '../clip/geometry/aspect.ts';
import { findCovered, type Covered, type Drawn } from '../clip/placement/find-covered.ts';
import { buildScene } from '../clip/scene.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { frameToMs, sourceFrameAt, spanAt } from '../clip/time/timeline.ts';

const COVERS: Record<Drawn, string> = {
  captions: 'the captions cover',
  hook: 'the hook covers',
  'lower third': 'a lower third covers',
  overlay: 'a logo or sticker covers',
};
const COVERED: Record<Covered['what'], string> = {
  face: 'part of a face',
  text: "the picture's own text",
  'other person': 'someone other than the one it names',
  captions: 'the captions',
  hook: 'the hook',
  'lower third': 'a lower third',
  overlay: 'a logo or sticker',
};

/** Places all that the clip draws, in each standard aspect, and adds one doubt for each thing that had to be covered. */
export function doubtPlacement(
  clip: ClipProps,
  footage: FootageBySource,
  look: Look = lookOf(clip, []),
): ClipProps {
  // Only a browser knows where a Frame puts the faces.
  if (look.template.Frame) return clip;
  return ASPECTS.reduce((doubted, aspect) => {
    const scene = buildScene(clip, aspect, footage);
    const { timeline } = scene;
    const placed = placeLayers(scene, look);
    const times = new Map<string, number[]>();
    for (const { by, what, from, to } of findCovered(scene, placed, placed.pages)) {
      const message = `In ${aspect}, ${COVERS[by]} ${COVERED[what]}.`;
      if (!times.has(message)) times.set(message, []);
      for (const [frame, past] of [
        [from, 0],
        [to - 1, 1],
      ] as const) {
        const span = spanAt(timeline, frame);
        if (span.source === clip.source)
          times.get(message)!.push(frameToMs(sourceFrameAt(span, frame) + past, timeline.fps));
      }
    }
    return [...times].reduce((each, [message, ms]) => {
      ms.sort((a, b) => a - b);
      return addDoubt(each, { kind: 'text', message, aspect, startMs: ms[0], endMs: ms.at(-1) });
    }, doubted);
  }, clip);
}
