import { audiogramSpans } from '../../src/clip/audiogram/audiogram-spans.ts';
import { placeAudiogram } from '../../src/clip/audiogram/place-audiogram.ts';
import type { Rect } from '../../src/clip/geometry/rect.ts';
import { ORDER } from '../../src/clip/time/reel.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { sourceFrameAt, spanAt } from '../../src/clip/time/timeline.ts';
import type { Style } from '../../templates/style.ts';
import type { Layer } from '../layers/layer.ts';
import { Poster } from './Poster.tsx';
import { SoundVisual } from './SoundVisual.tsx';

/** Over the footage and its dissolves, which it stands for, and under all else. */
const AUDIOGRAM_ORDER = (ORDER.dissolve + ORDER.vignette) / 2;

/** The poster and the visual of an audiogram, if the scene is one, and the text on them. `captions` is their box. */
export function audiogramLayers(
  scene: Scene,
  style: Style,
  captions?: Rect,
): { layers: Layer[]; text: string } {
  const { clip, timeline, footage, size } = scene;
  const spans = audiogramSpans(clip, timeline, footage);
  if (spans.length === 0) return { layers: [], text: '' };
  const {
    coverArt = footage[clip.source]!.coverArt,
    title = clip.title ?? '',
    show = '',
    visual = 'spectrum',
  } = clip.audiogram ?? {};
  const art = coverArt === undefined ? undefined : footage[coverArt]?.files[0]?.src;
  const text = `${show} ${title}`.trim();
  const places = placeAudiogram(size, scene.safeArea, captions, {
    art: Boolean(art),
    heading: Boolean(text),
    visual: visual !== 'none',
  });
  const levelsAt = (frame: number): number[] => {
    const span = spanAt(timeline, frame);
    const isHeard = span.speed > 0 && span.from <= frame && frame < span.to;
    return (isHeard && footage[span.source]!.levels?.[sourceFrameAt(span, frame)]) || [];
  };

  const placed = (box: Rect): Pick<Layer, 'slots' | 'order'> => ({
    slots: spans.map(({ from, to }) => ({ from, to, box })),
    order: AUDIOGRAM_ORDER,
  });
  const layers: Layer[] = [
    {
      name: 'The audiogram',
      ...placed({ x: 0, y: 0, ...size }),
      content: <Poster {...{ art, title, show, places, style }} />,
    },
  ];
  if (places.visual && visual !== 'none') {
    const content = (
      <SoundVisual kind={visual} size={places.visual} color={style.accentColor} levelsAt={levelsAt} />
    );
    layers.push({ name: `The audiogram's ${visual}`, ...placed(places.visual), content });
  }
  return { layers, text };
}
