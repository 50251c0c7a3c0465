import type { ReactNode } from 'react';
import { frameToMs, type FrameRange } from '../../../clip/time/timeline.ts';
import { timeText } from '../../time-text.ts';

const STEPS_MS = [100, 200, 500, 1000, 2000, 5000, 10_000, 30_000, 60_000, 300_000, 600_000, 1_800_000];
const LONGEST_STEP_MS = 3_600_000;
const LEAST_GAP_PX = 70;

export function Ruler({
  seen,
  fps,
  pxPerFrame,
}: {
  seen: FrameRange;
  fps: number;
  pxPerFrame: number;
}): ReactNode {
  const pxPerMs = pxPerFrame / frameToMs(1, fps);
  const stepMs = STEPS_MS.find((step) => step * pxPerMs >= LEAST_GAP_PX) ?? LONGEST_STEP_MS;
  const first = Math.max(0, Math.floor(frameToMs(seen.from, fps) / stepMs));
  const count = Math.ceil(frameToMs(seen.to, fps) / stepMs) - first;
  return (
    <div className="ruler" aria-hidden>
      {Array.from({ length: count }, (_, index) => (first + index) * stepMs).map((ms) => (
        <span key={ms} style={{ left: ms * pxPerMs }}>
          {timeText(ms, stepMs < 1000 ? 1 : 0)}
        </span>
      ))}
    </div>
  );
}
