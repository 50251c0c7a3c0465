import { audiogramSpans } from '../clip/audiogram/audiogram-spans.ts';
import { withLevels } from '../clip/audiogram/with-levels.ts';
import type { Footage } from '../clip/footage.ts';
import { decodeAudio } from '../media/decode/decode-audio.ts';
import { extractCoverArt } from '../media/decode/extract-cover-art.ts';
import { probeStill } from '../media/probe/probe-still.ts';
import type { CheckedClip } from './checked-clip.ts';
import { mixTracks } from './audio/mix-tracks.ts';

/** Adds what an audiogram draws from: the levels of its sound, and the art in its recording's tags. */
export async function prepareAudiogram(checked: CheckedClip, signal?: AbortSignal): Promise<CheckedClip> {
  const { clip, timeline } = checked;
  if (audiogramSpans(clip, timeline, checked.footage).length === 0) return checked;
  const media = { ...checked.media };
  // A video's picture is hidden by the audiogram, so it need not be decoded.
  const main: Footage = { ...checked.footage[clip.source]!, kind: 'sound' };
  const footage = { ...checked.footage, [clip.source]: main };

  const art = clip.audiogram?.coverArt ? null : await extractCoverArt(media[clip.source]!.file, signal);
  if (art) {
    main.coverArt = `${clip.source}#art`;
    const { width, height } = (media[main.coverArt] = await probeStill(art)).video!;
    footage[main.coverArt] = { kind: 'still', width, height, fps: timeline.fps, files: [] };
  }

  const measured = await withLevels(clip, footage, (source) => async (firstSample, samples, sampleRate) => {
    const audioTrack = source === clip.source ? clip.audioTrack : undefined;
    const all = new Float32Array(samples);
    let filled = 0;
    const times = {
      startMs: (firstSample * 1000) / sampleRate,
      endMs: ((firstSample + samples) * 1000) / sampleRate,
    };
    await decodeAudio(
      source === clip.source ? await mixTracks(checked, times, signal) : media[source]!,
      { firstSample, samples, sampleRate, channels: 1, audioTrack, signal },
      (block) => {
        all.set(block, filled);
        filled += block.length;
      },
    );
    return all;
  });
  return { ...checked, media, footage: measured };
}
