import type { ReactNode } from 'react';
import { AbsoluteFill } from 'remotion';
import { fontFamily } from '../../templates/parts/fonts.ts';
import type { OverlayProps } from './overlay-props.ts';

/** An emoji's picture is about this much wider than its font size. */
const EMOJI_WIDTH = 1.28;

const emojiCount = (text: string): number => [...new Intl.Segmenter().segment(text)].length;

export function Emoji({ overlay, size }: OverlayProps<'emoji'>): ReactNode {
  return (
    <AbsoluteFill
      style={{
        alignItems: 'center',
        justifyContent: 'center',
        whiteSpace: 'nowrap',
        fontFamily: fontFamily('Noto Color Emoji'),
        fontSize: size.width / EMOJI_WIDTH / emojiCount(overlay.text),
      }}
    >
      {overlay.text}
    </AbsoluteFill>
  );
}
