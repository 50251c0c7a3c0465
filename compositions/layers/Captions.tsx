import { useMemo, type ReactNode } from 'react';
import { useCurrentFrame, useVideoConfig } from 'remotion';
import { lastAtOrBefore } from '../../src/clip/time/last-at-or-before.ts';
import type { Size } from '../../src/clip/geometry/rect.ts';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { enter, leave } from '../../templates/parts/motions.ts';
import { PageContext } from '../../templates/parts/page-context.ts';
import { pageCss } from '../../templates/parts/text-css.ts';
import { captionMargin } from './caption-room.ts';
import { Fit } from '../../templates/parts/Fit.tsx';
import type { Look } from './look.ts';

type Props = { pages: CaptionPage[]; look: Look; box: Size; isSqueezed: boolean };

/** In a box that is too low for them, captions take longer lines, which stay larger than two shrunken ones would. */
const SQUEEZED_LINE = 1.45;

export function Captions({ pages, look: { template, options, style }, box, isSqueezed }: Props): ReactNode {
  const time = { frame: useCurrentFrame(), fps: useVideoConfig().fps };
  const page = pages[lastAtOrBefore(pages, time.frame, ({ from }) => from)];
  const css = useMemo(() => page && pageCss(style, page.text), [style, page]);
  if (!page || time.frame >= page.to) return null;
  const margin = captionMargin(style);
  // A page leaves only once its last word has been said, so fast speech has no exits.
  const leaving = leave(style.exit, page.to, time, page.words.at(-1)!.spokenTo);
  return (
    <Fit box={box} align={style.position === 'auto' ? 'center' : style.position} margin={margin}>
      <div dir={page.direction} style={{ ...css, ...enter(style.entrance, page.from, time), ...leaving }}>
        <PageContext
          value={{ ...time, style, width: (box.width - 2 * margin) * (isSqueezed ? SQUEEZED_LINE : 1) }}
        >
          <template.Captions key={page.from} page={page} options={options} {...time} />
        </PageContext>
      </div>
    </Fit>
  );
}
