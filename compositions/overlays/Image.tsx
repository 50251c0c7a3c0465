import type { ReactNode } from 'react';
import { Img } from 'remotion';
import type { OverlayProps } from './overlay-props.ts';

export function Image({ overlay, size, scene }: OverlayProps<'image'>): ReactNode {
  return <Img src={scene.footage[overlay.source]!.files[0]!.src} style={{ display: 'block', ...size }} />;
}
