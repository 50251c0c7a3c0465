import path from 'node:path';
import type { Doubt } from '../../clip/doubts.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import type { TimeRange } from '../../text/word.ts';
import { formatClock } from '../../transcript/clock.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { findHoles, findLosses, joinStretches } from './find-losses.ts';
import { playedStretches } from './played-stretches.ts';
import { readStretch, type StreamReading } from './read-stretch.ts';

/** The kind of a doubt about a stretch that cannot be decoded. */
export const DAMAGE = 'damage';

type Options = { isThorough: boolean; signal?: AbortSignal };
type Losses = Record<'picture' | 'sound', TimeRange[]>;

/** Reading through a shorter gap is quicker than starting ffprobe again. */
const READ_THROUGH_MS = 20_000;
/** Of one file. The last runs on to the end of the damage. */
const MOST_TOLD = 8;
const NOTHING: StreamReading = { packets: [], frames: [], faulty: [] };

/**
 * Finds what a clip plays of its recordings that cannot be decoded. The picture is decoded only if `isThorough`, or
 * once something else is found wrong, so a sound recording costs little.
 */
export async function findDamage(checked: CheckedClip, options: Options): Promise<Doubt[]> {
  const { clip } = checked;
  const doubts: Doubt[] = [];
  for (const [source, played] of playedStretches(checked)) {
    const media = checked.media[source]!;
    const isMain = source === clip.source;
    const track = clip.muted ? null : chooseAudioTrack(media, isMain ? clip.audioTrack : undefined);
    const losses: Losses = { picture: [], sound: [] };
    for (const stretch of joinStretches(played, READ_THROUGH_MS)) {
      const found = await lossesIn(media, track?.streamIndex, stretch, options);
      losses.picture.push(...overlaps(found.picture, played));
      losses.sound.push(...overlaps(found.sound, played));
    }
    const all = joinStretches([...losses.picture, ...losses.sound]);
    const told = [...all.slice(0, MOST_TOLD - 1), ...joinStretches(all.slice(MOST_TOLD - 1), Infinity)];
    for (const stretch of told) {
      const parts = (['picture', 'sound'] as const).filter((part) => overlaps(losses[part], [stretch])[0]);
      const [startMs, endMs] = [Math.floor(stretch.startMs), Math.ceil(stretch.endMs)];
      const message = `${path.basename(media.file)} is damaged from ${clock(startMs)} to ${clock(endMs)}: its ${parts.join(' and ')} cannot be decoded.`;
      doubts.push({ kind: DAMAGE, message, ...(isMain && { startMs, endMs }) });
    }
  }
  return doubts;
}

async function lossesIn(
  media: MediaInfo,
  soundIndex: number | undefined,
  stretch: TimeRange,
  options: Options,
): Promise<Losses> {
  const { video } = media;
  const { streams, hasErrors } = await readStretch(media, stretch, options);
  if (hasErrors && !options.isThorough && video)
    return lossesIn(media, soundIndex, stretch, { ...options, isThorough: true });
  const [picture, sound] = [video?.streamIndex, soundIndex].map((index) =>
    index === undefined ? undefined : (streams.get(index) ?? NOTHING),
  );
  const [shown] = overlaps([stretch], [{ startMs: 0, endMs: video?.durationMs ?? 0 }]);
  if (hasErrors) {
    return {
      picture: picture && shown ? findLosses(picture, shown, video!.constantRate) : [],
      sound: sound ? findLosses(sound, stretch, true) : [],
    };
  }
  // A transport stream skips what it cannot read without a word. Either stream may pause, but not both.
  const holes =
    picture && sound?.frames[0] !== undefined && shown
      ? findHoles([...picture.frames, ...sound.frames], shown)
      : [];
  return { picture: holes, sound: holes };
}

const overlaps = (some: TimeRange[], others: TimeRange[]): TimeRange[] =>
  some
    .flatMap((one) =>
      others.map(({ startMs, endMs }) => ({
        startMs: Math.max(one.startMs, startMs),
        endMs: Math.min(one.endMs, endMs),
      })),
    )
    .filter(({ startMs, endMs }) => endMs > startMs);

const clock = (ms: number): string => formatClock(ms, { decimals: 1, hourDigits: 1 }).replace(/^0:0?/, '');
