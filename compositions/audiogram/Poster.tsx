import type { CSSProperties, ReactNode } from 'react';
import { AbsoluteFill, Img } from 'remotion';
import type { Rect } from '../../src/clip/geometry/rect.ts';

type Props = { art?: string; place?: Rect };

const NIGHT = '#10121f';
const PLAIN_GROUND = `radial-gradient(90% 60% at 100% 100%, #5b1f5e, transparent), linear-gradient(160deg, #322a6e, ${NIGHT} 70%)`;
const WHOLE: CSSProperties = {
  position: 'absolute',
  width: '100%',
  height: '100%',
  maxWidth: 'none',
  objectFit: 'cover',
};
const at = ({ x, y, width, height }: Rect): CSSProperties => ({
  position: 'absolute',
  left: x,
  top: y,
  width,
  height,
});

/** The still part of an audiogram: a ground in the art's own colours, and the art. */
export function Poster({ art, place }: Props): ReactNode {
  return (
    <AbsoluteFill style={{ background: art ? NIGHT : PLAIN_GROUND, overflow: 'hidden' }}>
      {art && (
        <>
          {/* Scaled past the frame, where the blur fades out. */}
          <Img src={art} style={{ ...WHOLE, filter: 'blur(70px) saturate(1.5)', transform: 'scale(1.4)' }} />
          <AbsoluteFill style={{ background: 'linear-gradient(rgba(8, 9, 16, 0.5), rgba(8, 9, 16, 0.8))' }} />
          <Img
            src={art}
            style={{
              ...WHOLE,
              ...at(place!),
              borderRadius: '6%',
              boxShadow: '0 24px 70px rgba(0, 0, 0, 0.5)',
            }}
          />
        </>
      )}
    </AbsoluteFill>
  );
}
