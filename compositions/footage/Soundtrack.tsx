import { useMemo, type ReactNode } from 'react';
import { Html5Audio, Sequence, useCurrentFrame } from 'remotion';
import type { Footage } from '../../src/clip/footage.ts';
import type { PreviewMix, VolumeAt } from '../../src/clip/sound/preview-mix.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { nearestFrame, type Span, type Take } from '../../src/clip/time/timeline.ts';
import { previewMicrophones } from '../../src/clip/tracks/preview-microphones.ts';
import { toTrackFrame } from '../../src/clip/tracks/track-time.ts';

type Heard = Omit<Take, 'source'> & { files?: Footage['files']; loop?: boolean; volumeAt: VolumeAt };

/** What is heard besides the footage: the clip's sounds, its tracks, and segments that have no picture. */
export function Soundtrack({ scene, mix }: { scene: Scene; mix: PreviewMix }): ReactNode {
  const frame = useCurrentFrame();
  const heard = useMemo(() => listHeard(scene, mix), [scene, mix]);
  return heard.map(({ files, from, to, sourceFrame, speed, loop = false, volumeAt }, index) => {
    const file = files?.findLast(({ firstFrame }) => firstFrame <= sourceFrame);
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

function listHeard(scene: Scene, mix: PreviewMix): Heard[] {
  const { clip, timeline, footage } = scene;
  const microphones = previewMicrophones(scene);
  const inSpan = (span: Span): Heard[] => {
    const { kind, files, mix: mixed } = footage[span.source]!;
    if (span.source !== clip.source || !clip.tracks?.length)
      return kind === 'sound' ? [{ ...span, files, volumeAt: mix.recording }] : [];
    if (mixed) return [{ ...span, files: mixed, volumeAt: mix.recording }];
    return microphones.map(({ track, volumeAt }) => {
      const first = toTrackFrame(track, span.sourceFrame, timeline.fps);
      return {
        ...span,
        from: span.from + Math.ceil(Math.max(0, -first) / span.speed),
        sourceFrame: Math.max(0, first),
        files: footage[track.source]!.files,
        volumeAt: (frame) => mix.recording(frame) * volumeAt(frame),
      };
    });
  };
  return [
    ...timeline.spans.filter(({ speed }) => speed > 0).flatMap(inSpan),
    ...mix.sounds.map((sound) => ({
      ...sound,
      files: footage[sound.source]?.files,
      sourceFrame: nearestFrame(sound.startMs, timeline.fps),
      speed: 1,
    })),
  ];
}
