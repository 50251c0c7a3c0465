import type { Scene } from '../scene.ts';
import { decibelsToGain } from '../sound/place-sounds.ts';
import type { VolumeAt } from '../sound/preview-mix.ts';
import { lastAtOrBefore } from '../time/last-at-or-before.ts';
import { frameToMs } from '../time/timeline.ts';
import { recordedWords } from '../words/clip-words.ts';
import type { Track } from './schema.ts';
import { trackGainDb } from './track-gain.ts';
import { tracksOf } from './tracks-of.ts';

/** A microphone opens this long before its speaker's first word. */
const LEAD_MS = 150;

/** For a browser that was given no mix: each track's volume, with the gate worked by the captions' speakers. */
export function previewMicrophones({ clip, timeline }: Scene): { track: Track; volumeAt: VolumeAt }[] {
  const heard = tracksOf(clip).filter(({ muted }) => !muted);
  if (heard.length === 0) return [];
  const words = recordedWords(clip, timeline)
    .flatMap((span) => span.words)
    .filter(({ speaker }) => speaker !== undefined && heard.some((track) => track.speaker === speaker));
  const speakerAt = (frame: number): string | undefined => {
    const index = lastAtOrBefore(words, frameToMs(frame, timeline.fps) + LEAD_MS, ({ startMs }) => startMs);
    return words[Math.max(0, index)]?.speaker;
  };
  // A browser cannot play louder than the file.
  const most = Math.max(...heard.map(trackGainDb));
  return heard.map((track) => ({
    track,
    volumeAt(frame) {
      const isOpen = track.bleedDb === undefined || (speakerAt(frame) ?? track.speaker) === track.speaker;
      return isOpen ? decibelsToGain(trackGainDb(track) - most) : 0;
    },
  }));
}
