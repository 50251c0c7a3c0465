import { useContext, type ReactNode } from 'react';
import { AbsoluteFill, Freeze } from 'remotion';
import { audiogramParts } from '../../src/clip/audiogram/audiogram-parts.ts';
import { even } from '../../src/clip/geometry/rect.ts';
import { isLight } from '../../templates/parts/ink-on.ts';
import { place } from '../../templates/parts/place.ts';
import { levelsOf } from '../audiogram/levels-of.ts';
import { Poster } from '../audiogram/Poster.tsx';
import { SoundVisual } from '../audiogram/SoundVisual.tsx';
import { FrameContext } from './frame-context.ts';
import { useBoxSize } from './use-box-size.ts';

/** Shares of the box, small enough that both parts stay inside a round one. */
const ART = 0.52;
const VISUAL = { width: 0.62, withArt: 0.16, alone: 0.36 };
const GAP = 0.05;

/** What a `<Footage>` shows while there is no picture: the cover art over the sound's visual. */
export function BoxedAudiogram(): ReactNode {
  const { frame, scene, style, audiogram } = useContext(FrameContext)!;
  const [box, size] = useBoxSize();
  if (!size) return <AbsoluteFill ref={box} />;
  const { visual } = audiogramParts(scene.clip, scene.footage);
  const art = audiogram!.coverArt;
  const unit = Math.min(size.width, size.height);
  const side = art ? even(unit * ART) : 0;
  const height = visual === 'none' ? 0 : even(unit * (art ? VISUAL.withArt : VISUAL.alone));
  const gap = side && height ? even(unit * GAP) : 0;
  const y = even((size.height - side - gap - height) / 2);
  const width = even(size.width * VISUAL.width);
  const color = isLight(style.accentColor) ? style.accentColor : '#ffffff';
  return (
    <AbsoluteFill ref={box}>
      <Poster art={art} place={{ x: (size.width - side) / 2, y, width: side, height: side }} />
      {visual !== 'none' && (
        <div style={place({ x: even((size.width - width) / 2), y: y + side + gap, width, height })}>
          <Freeze frame={frame}>
            <SoundVisual kind={visual} size={{ width, height }} color={color} levelsAt={levelsOf(scene)} />
          </Freeze>
        </div>
      )}
    </AbsoluteFill>
  );
}
