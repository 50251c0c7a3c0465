import { OVERLAY_DURATION_MS } from '../../clip/overlays/place-overlays.ts';
import { LOWER_THIRD_DURATION_MS } from '../../clip/placement/place-text.ts';
import type { ClipProps, LowerThird, Placed } from '../../clip/schema/plan-schema.ts';
import type { TimeRange } from '../../text/word.ts';
import { mapLooks } from './map-looks.ts';
import { captionsOf, joinRanges, ownSegments } from './script.ts';

/** Something that starts this soon after the clip does is part of its opening. */
const OPENING_MS = 500;

const holds = (ranges: TimeRange[], ms: number): boolean =>
  ranges.some(({ startMs, endMs }) => startMs <= ms && ms < endMs);

/**
 * What is tied to a moment would vanish when that moment is cut. It moves to the cut instead, if it lasted past it
 * or if it opened the clip.
 */
export function followCuts(clip: ClipProps, before: ClipProps): ClipProps {
  const [played, plays] = [ownSegments(before), joinRanges(ownSegments(clip))];
  const captions = captionsOf(clip);
  const voiceAt = (ms: number): string | undefined => captions.find(({ endMs }) => endMs > ms)?.speaker;

  function moved<Item extends Placed>(item: Item, usualMs: number): Item {
    const { atMs, durationMs = usualMs } = item;
    if (atMs === undefined || !holds(played, atMs) || holds(plays, atMs)) return item;
    const cutMs = plays.find(({ startMs }) => startMs > atMs)?.startMs;
    if (cutMs === undefined) return item;
    const opens = usualMs > 0 && Math.abs(atMs - before.segments[0]!.startMs) < OPENING_MS;
    return opens || cutMs < atMs + durationMs ? { ...item, atMs: cutMs } : item;
  }

  /** A name must not slide under someone else's words. */
  function movedName(name: LowerThird): LowerThird {
    const next = moved(name, LOWER_THIRD_DURATION_MS);
    if (next === name) return name;
    const { atMs = 0, durationMs = LOWER_THIRD_DURATION_MS } = next;
    const owner = voiceAt(name.atMs!);
    const turn =
      captions.find(({ speaker, endMs }) => endMs > atMs && speaker !== owner)?.startMs ?? Infinity;
    const endMs = Math.min(atMs + durationMs, Math.max(turn, name.atMs! + durationMs));
    if (voiceAt(atMs) !== owner || endMs <= atMs) return name;
    return endMs < atMs + durationMs ? { ...next, durationMs: endMs - atMs } : next;
  }

  const followed = mapLooks(clip, ({ lowerThirds, overlays, effects }) => ({
    ...(lowerThirds && { lowerThirds: lowerThirds.map(movedName) }),
    ...(overlays && { overlays: overlays.map((overlay) => moved(overlay, OVERLAY_DURATION_MS)) }),
    ...(effects && { effects: effects.map((effect) => moved(effect, 0)) }),
  }));
  const sounds = clip.sounds?.map((sound) => moved(sound, sound.role === 'music' ? Infinity : 0));
  return sounds ? { ...followed, sounds } : followed;
}
