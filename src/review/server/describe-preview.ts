import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { fieldPath } from '../../clip/schema/validate.ts';
import { InputError } from '../../errors.ts';
import { isHdr } from '../../media/decode/color-filters.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { playsUnaided } from '../../media/plays-unaided.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { playableFootage } from '../../render/browser/playable-footage.ts';
import { checkClip } from '../../render/check-clip.ts';
import { probeClipFiles } from '../../render/probe-clip-files.ts';
import { templateCode } from '../../style/template-files/compile-template.ts';
import type { Preview } from '../protocol.ts';
import type { NamedFiles } from './named-files.ts';
import { isOfRecording } from '../../clip/tracks/tracks-of.ts';
import { playableMix } from '../../render/browser/playable-mix.ts';

const PLAYABLE = [
  { name: /\.(mp4|m4v|mov)$/i, video: ['h264'], audio: ['aac', 'mp3'] },
  { name: /\.webm$/i, video: ['vp8', 'vp9'], audio: ['opus', 'vorbis'] },
];
/** Browsers count from the container's zero, not from the first frame. A preview may be off by this much. */
const ORIGIN_TOLERANCE_SECONDS = 0.05;

/**
 * Describes a clip's files to the player, with proxies of the stretches that a browser could not play. The page
 * sends an outline of the clip, whose segments may reach past the end of their recording.
 */
export async function describePreview(
  outline: ClipProps,
  files: NamedFiles,
  signal?: AbortSignal,
): Promise<Preview> {
  files.check([outline]);
  const origin = {
    folder: files.folder,
    nameOf: (field: PropertyKey[]) => `The clip’s ${fieldPath(field.slice(0, 1))}`,
  };
  const { media } = await probeClipFiles(outline, origin, signal);
  const segments = outline.segments.map((segment) => {
    const { source = outline.source, startMs, endMs } = segment;
    const { durationMs } = media[source]!;
    if (startMs < durationMs) return { ...segment, endMs: Math.min(endMs, durationMs) };
    throw new InputError(
      `A segment lies past the end of ${source}.\nCheck that "source" names the right file.`,
    );
  });
  const checked = await checkClip({ ...outline, segments }, origin, signal);

  const isDirect = ([name, info]: [string, MediaInfo]): boolean =>
    !(checked.lut && isOfRecording(outline, name)) &&
    isPlayable(info, name === outline.source ? outline.audioTrack : undefined);
  const entries = Object.entries(checked.media);
  const others = Object.fromEntries(entries.filter((entry) => !isDirect(entry)));
  const footage = await playableFootage({ ...checked, media: others }, { urlOf: files.urlOf, signal });
  for (const [name, { file }] of entries.filter(isDirect)) {
    footage[name] = { ...footage[name]!, files: [{ src: files.urlOf(file), firstFrame: 0 }] };
  }
  const mix = await playableMix(checked, { urlOf: files.urlOf, signal });
  if (mix) footage[outline.source] = { ...footage[outline.source]!, mix };
  const lengths = entries.map(([name, { durationMs }]) => [name, durationMs] as const);
  return {
    footage,
    durationsMs: Object.fromEntries(lengths.filter(([, ms]) => Number.isFinite(ms))),
    templateCode: templateCode(checked.templates, files.urlOf),
  };
}

/** Laxer than a render, which must match ffmpeg's colours and frames exactly: a preview should open at once. */
function isPlayable(media: MediaInfo, audioTrack?: number): boolean {
  const { video } = media;
  const format = PLAYABLE.find(({ name }) => name.test(media.file));
  if (!video || !format) return false;
  const sound = chooseAudioTrack(media, audioTrack);
  return (
    format.video.includes(video.codec) &&
    /^yuvj?420p$/.test(video.pixelFormat) &&
    !(isHdr(video) || video.interlaced) &&
    Math.abs(media.originSeconds) <= ORIGIN_TOLERANCE_SECONDS &&
    playsUnaided(media, audioTrack) &&
    (!sound || format.audio.includes(sound.codec))
  );
}
