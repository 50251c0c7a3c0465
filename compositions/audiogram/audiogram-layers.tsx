import { audiogramParts } from '../../src/clip/audiogram/audiogram-parts.ts';
import type { Rect } from '../../src/clip/geometry/rect.ts';
import type { TextPlacement } from '../../src/clip/placement/place-text.ts';
import { ORDER } from '../../src/clip/time/reel.ts';
import type { Scene } from '../../src/clip/scene.ts';
import type { Style } from '../../templates/style.ts';
import type { Layer } from '../layers/layer.ts';
import { Heading } from './Heading.tsx';
import { levelsOf } from './levels-of.ts';
import { Poster } from './Poster.tsx';
import { SoundVisual } from './SoundVisual.tsx';

/** The poster, title and visual of an audiogram, if the scene is one, and the text on them. */
export function audiogramLayers(
  scene: Scene,
  style: Style,
  { audiogram: places, hook }: TextPlacement,
): { layers: Layer[]; text: string } {
  const { clip, footage, size } = scene;
  if (!places) return { layers: [], text: '' };
  const { coverArt, title, show, visual } = audiogramParts(clip, footage);
  const art = coverArt === undefined ? undefined : footage[coverArt]?.files[0]?.src;
  const text = `${show} ${title}`.trim();
  const levelsAt = levelsOf(scene);

  const placed = (box: Rect, start: number = 0): Pick<Layer, 'slots' | 'order'> => ({
    slots: places.spans
      .filter(({ to }) => to > start)
      .map(({ from, to }) => ({ from: Math.max(from, start), to, box })),
    order: ORDER.frame,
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
