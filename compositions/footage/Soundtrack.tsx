import type { ReactNode } from 'react';
import { Html5Audio, Sequence, useCurrentFrame } from 'remotion';
import type { PreviewMix } from '../../src/clip/sound/preview-mix.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { nearestFrame } from '../../src/clip/time/timeline.ts';

/** What is heard besides the footage: the clip's sounds, and segments that have no picture. */
export function Soundtrack({
  scene: { timeline, footage },
  mix,
}: {
  scene: Scene;
  mix: PreviewMix;
}): ReactNode {
  const frame = useCurrentFrame();
  const heard = [
    ...timeline.spans
      .filter(({ source, speed }) => footage[source]!.kind === 'sound' && speed > 0)
      .map((span) => ({ ...span, loop: false, volumeAt: mix.recording })),
    ...mix.sounds.map((sound) => ({
      ...sound,
      sourceFrame: nearestFrame(sound.startMs, timeline.fps),
      speed: 1,
    })),
  ];
  return heard.map(({ source, from, to, sourceFrame, speed, loop, volumeAt }, index) => {
    const file = footage[source]?.files.findLast(({ firstFrame }) => firstFrame <= sourceFrame);
    if (!file || frame < from || frame >= to) return null;
    return (
      <Sequence key={index} name="Sound" from={from} durationInFrames={to - from} layout="none">
        <Html5Audio
          src={file.src}
          trimBefore={sourceFrame - file.firstFrame}
          playbackRate={speed}
          loop={loop}
          loopVolumeCurveBehavior="extend"
          volume={(played) => volumeAt(from + played)}
        />
      </Sequence>
    );
  });
}
