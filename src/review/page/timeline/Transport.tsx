import { useEffect, type ReactNode } from 'react';
import { clamp } from '../../../clip/geometry/rect.ts';
import { frameToMs } from '../../../clip/time/timeline.ts';
import { momentAt } from '../../edits/clip-time.ts';
import { splitSegment, trimSegment } from '../../edits/segments.ts';
import { Button } from '../controls/Button.tsx';
import { timeText } from '../../time-text.ts';
import { useWindowKeys } from '../controls/use-window-keys.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { pause, seek, toggleMute, togglePlay, usePlayback } from '../state/playback.ts';

const JUMP_SECONDS = 5;

/** Playing, and the edits that are made at the playhead. */
export function Transport(): ReactNode {
  const { clip, timeline, script, playable, edit } = useOpenClip();
  const { frame, isPlaying, isMuted } = usePlayback();
  const { fps, durationInFrames } = timeline;
  const lastFrame = durationInFrames - 1;
  useEffect(() => {
    if (frame > lastFrame) seek(lastFrame);
  }, [frame, lastFrame]);

  const now = (): number => usePlayback.getState().frame;
  const skip = (frames: number): void => seek(clamp(now() + frames, 0, lastFrame));
  const nudge = (direction: number) => (isLong: boolean) => {
    pause();
    skip(direction * (isLong ? fps : 1));
  };
  const split = (): void => {
    const { segment, sourceMs } = momentAt(clip, timeline, now());
    edit((before) => splitSegment(before, segment, sourceMs));
  };
  const trim = (edge: 'start' | 'end') => () => {
    const { segment: index, sourceMs: ms } = momentAt(clip, timeline, now());
    edit((before) => trimSegment(before, { index, edge, ms }, { script }));
    if (edge === 'start') seek(timeline.spans.find(({ segment }) => segment === clip.segments[index])!.from);
  };
  useWindowKeys({
    ...{ ' ': togglePlay, k: togglePlay, m: toggleMute },
    ...{ j: () => skip(-JUMP_SECONDS * fps), l: () => skip(JUMP_SECONDS * fps) },
    ...{ ArrowLeft: nudge(-1), ArrowRight: nudge(1), Home: () => seek(0), End: () => seek(lastFrame) },
    ...{ s: split, i: trim('start'), o: trim('end') },
  });

  return (
    <>
      <Button icon="start" label="Go to the start" shortcut="Home" onClick={() => seek(0)} />
      <Button
        className="play"
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        shortcut="Space"
        disabled={!playable}
        onClick={togglePlay}
      />
      <Button
        icon={isMuted ? 'muted' : 'sound'}
        label={isMuted ? 'Unmute' : 'Mute'}
        shortcut="M"
        onClick={toggleMute}
      />
      <span className="clock" role="timer" aria-label="Playhead">
        <b>{timeText(frameToMs(frame, fps), 2)}</b> / {timeText(frameToMs(durationInFrames, fps), 2)}
      </span>
      <Button tone="quiet" icon="split" shortcut="S" onClick={split}>
        Split
      </Button>
    </>
  );
}
