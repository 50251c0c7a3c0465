import { clipFrameRate, toFps } from '../../clip/time/frame-rate.ts';
import { even } from '../../clip/geometry/rect.ts';
import type { VideoInfo } from '../media-info.ts';

type Edge = 'top' | 'bottom' | 'left' | 'right';

/** The fields of ffprobe's JSON that we read. */
export type ProbedStream = {
  index: number;
  codec_type?: string;
  codec_name?: string;
  width?: number;
  height?: number;
  pix_fmt?: string;
  sample_aspect_ratio?: string;
  field_order?: string;
  r_frame_rate?: string;
  avg_frame_rate?: string;
  color_space?: string;
  color_transfer?: string;
  color_primaries?: string;
  color_range?: string;
  channels?: number;
  sample_rate?: string;
  start_time?: string;
  duration?: string;
  nb_frames?: string;
  disposition?: { attached_pic?: number; default?: number };
  tags?: { language?: string; title?: string; DURATION?: string };
  side_data_list?: Partial<Record<'rotation' | `crop_${Edge}`, number>>[];
};

/** Encoders write ratios such as 1280:1281 for pixels that are square to the eye. */
const SQUARE_TOLERANCE = 0.005;
/** A phone drops frames in poor light, but its nominal frame rate is still the right one. */
const DROPPED_FRAMES_TOLERANCE = 0.2;
const VARIABLE_RATE_TOLERANCE = 0.025;

function ratio(text: string | undefined): number {
  const [top, bottom] = (text ?? '').split(/[:/]/).map(Number);
  return top && bottom ? top / bottom : 0;
}

export function describeVideo(stream: ProbedStream, durationMs: number): VideoInfo {
  const crop = (edge: Edge): number =>
    stream.side_data_list?.map((data) => data[`crop_${edge}`]).find(Boolean) ?? 0;
  const lost = { width: crop('left') + crop('right'), height: crop('top') + crop('bottom') };
  const stored = { width: (stream.width ?? 0) - lost.width, height: (stream.height ?? 0) - lost.height };
  const declaredShape = ratio(stream.sample_aspect_ratio) || 1;
  const pixelShape = Math.abs(declaredShape - 1) < SQUARE_TOLERANCE ? 1 : declaredShape;
  const width = even(stored.width * Math.max(1, pixelShape));
  const height = even(stored.height / Math.min(1, pixelShape));
  const rotation = stream.side_data_list?.find((data) => data.rotation !== undefined)?.rotation ?? 0;
  const sideways = Math.abs(Math.round(rotation)) % 180 === 90;

  const nominalFps = ratio(stream.r_frame_rate);
  const sourceFps = ratio(stream.avg_frame_rate) || nominalFps;
  const shortfall = 1 - sourceFps / nominalFps;
  const nominal = clipFrameRate(nominalFps);
  const meansNominal =
    shortfall > -VARIABLE_RATE_TOLERANCE &&
    shortfall < DROPPED_FRAMES_TOLERANCE &&
    Math.abs(toFps(nominal) - nominalFps) < 0.1;

  const pixelFormat = stream.pix_fmt ?? '';
  const tagged = Boolean(stream.color_space) && !['unknown', 'reserved'].includes(stream.color_space!);
  const highDefinition =
    Math.max(stored.width, stored.height) >= 1280 || Math.min(stored.width, stored.height) > 576;
  const hdr = ['smpte2084', 'arib-std-b67'].includes(stream.color_transfer ?? '');
  const guessedMatrix = hdr
    ? 'bt2020nc'
    : highDefinition && stream.codec_name !== 'mjpeg'
      ? 'bt709'
      : 'smpte170m';

  return {
    streamIndex: stream.index,
    codec: stream.codec_name ?? 'unknown',
    pixelFormat,
    width: sideways ? height : width,
    height: sideways ? width : height,
    needsScaling: width !== stored.width || height !== stored.height,
    rotated: rotation !== 0,
    cropped: lost.width + lost.height > 0,
    changesSize: false,
    hasRivals: false,
    interlaced: ['tt', 'bb', 'tb', 'bt'].includes(stream.field_order ?? ''),
    sourceFps,
    constantRate: Math.abs(shortfall) < 0.0002,
    rate: meansNominal ? nominal : clipFrameRate(sourceFps, VARIABLE_RATE_TOLERANCE),
    durationMs,
    color: {
      matrix: tagged ? stream.color_space! : guessedMatrix,
      tagged,
      transfer: stream.color_transfer,
      primaries: stream.color_primaries,
      fullRange: stream.color_range === 'pc' || pixelFormat.startsWith('yuvj'),
    },
  };
}
