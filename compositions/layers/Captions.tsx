import type { ReactNode } from 'react';
import { useCurrentFrame, useVideoConfig } from 'remotion';
import { lastAtOrBefore } from '../../src/clip/last-at-or-before.ts';
import type { Size } from '../../src/clip/rect.ts';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import type { Template } from '../../templates/template.ts';
import { Fit } from './Fit.tsx';

type Props = { pages: CaptionPage[]; template: Template; options: Record<string, unknown>; box: Size };

export function Captions({ pages, template, options, box }: Props): ReactNode {
  const frame = useCurrentFrame();
  const { fps } = useVideoConfig();
  const page = pages[lastAtOrBefore(pages, frame, ({ from }) => from)];
  if (!page || frame >= page.to) return null;
  return (
    <Fit box={box} align="center" margin={26}>
      <template.Captions key={page.from} page={page} frame={frame} fps={fps} options={options} />
    </Fit>
  );
}
