import { AbsoluteFill } from 'remotion';
import type { Scene } from '../../src/clip/scene.ts';
import type { Layer } from './layer.ts';

const HEIGHT = 14;

/** A track, and a fill that slides in over it: two stills, however long the clip is. */
export function progressBarLayers({ clip, size, timeline }: Scene, accentColor: string): Layer[] {
  if (!clip.progressBar) return [];
  const y = clip.progressBar.position === 'top' ? 0 : size.height - HEIGHT;
  const to = timeline.durationInFrames;
  const slots = [{ from: 0, to, box: { x: 0, y, width: size.width, height: HEIGHT } }];
  return [
    {
      name: 'The progress bar',
      slots,
      content: <AbsoluteFill style={{ background: 'rgba(0, 0, 0, 0.4)' }} />,
    },
    {
      name: 'The progress bar',
      slots,
      content: <AbsoluteFill style={{ background: accentColor }} />,
      slideAt: (frame) => Math.round(size.width * (1 - (frame + 1) / to)),
    },
  ];
}
