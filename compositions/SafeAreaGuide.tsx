import type { ReactNode } from 'react';
import { useRemotionEnvironment } from 'remotion';
import type { Rect } from '../src/clip/geometry/rect.ts';

/** Shades what an app's own buttons may cover. It is for previews, and never rendered to a file. */
export function SafeAreaGuide({ area: { x, y, width, height } }: { area: Rect }): ReactNode {
  if (useRemotionEnvironment().isRendering) return null;
  return (
    <div
      data-safe-area
      style={{
        position: 'absolute',
        left: x,
        top: y,
        width,
        height,
        outline: `${Math.ceil(Math.min(width, height) / 220)}px dashed #3ee0ff`,
        boxShadow: '0 0 0 4096px rgba(0, 0, 0, 0.3)',
        pointerEvents: 'none',
      }}
    />
  );
}
