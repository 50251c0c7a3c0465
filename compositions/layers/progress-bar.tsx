import type { ReactNode } from 'react';
import { AbsoluteFill } from 'remotion';
import type { Scene } from '../../src/clip/scene.ts';
import type { ProgressBarProps } from '../../templates/template.ts';
import type { Layer } from './layer.ts';
import type { Look } from './look.ts';

const PlainBar = ({ part, options }: ProgressBarProps): ReactNode => (
  <AbsoluteFill style={{ background: part === 'track' ? 'rgba(0, 0, 0, 0.4)' : options.accentColor }} />
);

/** A track, and a fill that slides in over it: two stills, however long the clip is. */
export function progressBarLayers(
  { clip, size, timeline }: Scene,
  { template, options, style }: Look,
): Layer[] {
  if (!clip.progressBar) return [];
  // Video keeps colour for pairs of rows.
  const height = 2 * Math.ceil(style.progressBarHeight / 2);
  const y = clip.progressBar.position === 'top' ? 0 : size.height - height;
  const to = timeline.durationInFrames;
  const Bar = template.ProgressBar ?? PlainBar;
  const layer = (part: ProgressBarProps['part']): Layer => ({
    name: template.ProgressBar ? `The progress bar of the template "${template.name}"` : 'The progress bar',
    slots: [{ from: 0, to, box: { x: 0, y, width: size.width, height } }],
    isStill: !template.ProgressBar,
    content: <Bar part={part} options={template.ProgressBar ? options : style} />,
  });
  return [
    layer('track'),
    { ...layer('fill'), slideAt: (frame) => Math.round(size.width * (1 - (frame + 1) / to)) },
  ];
}
