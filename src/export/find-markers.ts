import { timedEffects } from '../clip/effects/effects.ts';
import { HOOK_DURATION_MS, LOWER_THIRD_DURATION_MS } from '../clip/placement/place-text.ts';
import type { Scene } from '../clip/scene.ts';
import { framesOf, type FrameRange } from '../clip/time/timeline.ts';
import type { Marker } from './sequence.ts';
import { kindOf } from '../clip/overlays/overlay-kinds.ts';

/** The clip's title, and a marker over each thing that is drawn, so that an editor can make it again. */
export function findMarkers({ clip, timeline, overlays }: Scene): Marker[] {
  const markers: Marker[] = [];
  const mark = (frames: FrameRange | null, kind: string, text = '', note = ''): void => {
    const name = [kind, text.trim()].filter(Boolean).join(': ');
    if (frames && name) markers.push({ from: frames.from, to: frames.to, name, note });
  };

  mark({ from: 0, to: 1 }, '', clip.title, clip.reason);
  if (clip.hook?.text.trim()) {
    const { text, durationMs } = clip.hook;
    mark(framesOf({ clipAtMs: 0, durationMs }, timeline, HOOK_DURATION_MS), 'Hook', text);
  }
  for (const { name, title, ...placed } of clip.lowerThirds ?? []) {
    mark(framesOf(placed, timeline, LOWER_THIRD_DURATION_MS), 'Lower third', name, title);
  }
  for (const { overlay, ...frames } of overlays) {
    const kind = kindOf(overlay);
    if (kind.media) continue;
    const text = kind.text?.(overlay);
    mark(frames, `Overlay (${overlay.type})`, text?.main, text?.detail);
  }
  for (const { effect, ...frames } of timedEffects(clip, timeline)) {
    if (effect.type !== 'zoom') mark(frames, `Effect (${effect.type})`);
  }
  return markers.sort((a, b) => a.from - b.from);
}
