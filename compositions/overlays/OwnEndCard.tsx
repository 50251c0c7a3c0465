import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { AbsoluteFill, useCurrentFrame, useVideoConfig } from 'remotion';
import { fontCss } from '../../templates/parts/text-css.ts';
import { tieToFrame } from '../../templates/parts/tie-to-frame.ts';
import type { Look } from '../layers/look.ts';
import { plainText } from '../layers/plain-text.ts';
import type { OverlayProps } from './overlay-props.ts';

type Props = Pick<OverlayProps<'card'>, 'overlay' | 'from' | 'scene'> & { to: number; look: Look };

/** A card overlay, drawn by the template's `EndCard`. */
export function OwnEndCard({
  overlay,
  from,
  to,
  scene,
  look: { template, options, style },
}: Props): ReactNode {
  const time = { frame: useCurrentFrame(), fps: useVideoConfig().fps };
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => tieToFrame(root.current!));
  const EndCard = template.EndCard!;
  const card = {
    from,
    to,
    text: plainText(overlay.text).text,
    detail: overlay.detail && plainText(overlay.detail).text,
    image: overlay.source && scene.footage[overlay.source]!.files[0]!.src,
  };
  return (
    <AbsoluteFill ref={root} style={{ ...fontCss(style.headingFont, 800, 92), color: style.color }}>
      <EndCard {...scene.size} {...time} safeArea={scene.safeArea} card={card} options={options} />
    </AbsoluteFill>
  );
}
