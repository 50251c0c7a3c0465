import { audiogramParts } from '../../src/clip/audiogram/audiogram-parts.ts';
import type { Rect } from '../../src/clip/geometry/rect.ts';
import type { TextPlacement } from '../../src/clip/placement/place-text.ts';
import { ORDER } from '../../src/clip/time/reel.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { sourceFrameAt, spanAt } from '../../src/clip/time/timeline.ts';
import type { Style } from '../../templates/style.ts';
import type { Layer } from '../layers/layer.ts';
import { Heading } from './Heading.tsx';
import { Poster } from './Poster.tsx';
import { SoundVisual } from './SoundVisual.tsx';

/** Over the footage and its dissolves, which it stands for, and under all else. */
const AUDIOGRAM_ORDER = (ORDER.dissolve + ORDER.vignette) / 2;

/** The poster, title and visual of an audiogram, if the scene is one, and the text on them. */
export function audiogramLayers(
  scene: Scene,
  style: Style,
  { audiogram: places, hook }: TextPlacement,
): { layers: Layer[]; text: string } {
  const { clip, timeline, footage, size } = scene;
  if (!places) return { layers: [], text: '' };
  const { coverArt, title, show, visual } = audiogramParts(clip, footage);
  const art = coverArt === undefined ? undefined : footage[coverArt]?.files[0]?.src;
  const text = `${show} ${title}`.trim();
  const levelsAt = (frame: number): number[] => {
    const span = spanAt(timeline, frame);
    const isHeard = span.speed > 0 && span.from <= frame && frame < span.to;
    return (isHeard && footage[span.source]!.levels?.[sourceFrameAt(span, frame)]) || [];
  };

  const placed = (box: Rect, start: number = 0): Pick<Layer, 'slots' | 'order'> => ({
    slots: places.spans
      .filter(({ to }) => to > start)
      .map(({ from, to }) => ({ from: Math.max(from, start), to, box })),
    order: AUDIOGRAM_ORDER,
  });
  const layers: Layer[] = [
    {
      name: 'The audiogram',
      ...placed({ x: 0, y: 0, ...size }),
      content: <Poster art={art} place={places.art} />,
    },
  ];
  if (places.heading && text) {
    const heading = placed(places.heading, places.hook ? hook!.to : 0);
    const content = <Heading {...{ title, show, style }} box={places.heading} align={places.align} />;
    if (heading.slots.length > 0) layers.push({ name: "The audiogram's title", ...heading, content });
  }
  if (places.visual && visual !== 'none') {
    const content = (
      <SoundVisual kind={visual} size={places.visual} color={style.accentColor} levelsAt={levelsAt} />
    );
    layers.push({ name: `The audiogram's ${visual}`, ...placed(places.visual), content });
  }
  return { layers, text };
}
