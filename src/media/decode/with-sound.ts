import path from 'node:path';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { ffmpeg, fileArg } from '../ffmpeg.ts';
import type { AudioInfo, MediaInfo } from '../media-info.ts';
import { isUnindexed } from '../probe/is-unindexed.ts';
import { ProcessError } from '../run-process.ts';
import { chooseAudioTrack } from '../sound/choose-audio-track.ts';
import { openInput } from './open-input.ts';
import { denoiseFilters, tempoFilters } from './sound-filters.ts';

export type SoundRequest = {
  /** Source time, counted in samples at `sampleRate`. */
  firstSample: number;
  samples: number;
  sampleRate: number;
  channels: 1 | 2;
  /** Counted from 1. By default, the track that has the speech. */
  audioTrack?: number;
  /** With the pitch kept. `samples` is then the length of the result. */
  speed?: number;
  denoise?: boolean;
  signal?: AbortSignal;
};

/** ffmpeg arguments for an input, the stream of it to take, and the filter chain that gives the samples. */
export type SoundDecoding = { input: string[]; streamIndex: number; filters: string };
/** The recording must have sound. */
export type OpenSound = (media: MediaInfo, request: SoundRequest) => Promise<SoundDecoding>;

/** A gap in the sound's time stamps longer than this is filled with silence, which keeps it in sync. */
const MAX_DRIFT_SECONDS = 0.008;
/** The denoiser and the change of speed look ahead by less than this. */
const LOOK_AHEAD_SECONDS = 1;
const STAMP_ROUNDING_SECONDS = 0.0002;
const FORMAT_CHANGED = /Changing audio frame properties/;

/**
 * Calls `run`, which runs ffmpeg on sound that it opens with `open`. If the layout or rate changes in mid-stream,
 * ffmpeg would build its filters anew, and they would lose their place. It is told to fail instead, and `run` is
 * called once more, with `open` giving copies that have one format throughout.
 */
export async function withSound<Result>(run: (open: OpenSound) => Promise<Result>): Promise<Result> {
  try {
    return await run(async (media, request) => {
      const { input, streamIndex, filters } = await openTrack(media, request);
      return {
        input: ['-reinit_filter:a', '0', ...input],
        streamIndex,
        filters: `${filters},${await cutFilters(request)}`,
      };
    });
  } catch (error) {
    if (!(error instanceof ProcessError && FORMAT_CHANGED.test(error.stderr))) throw error;
  }
  return withWorkFolder((folder) => {
    let copies = 0;
    return run(async (media, request) => {
      const copy = fileArg(path.join(folder, `${copies++}.nut`));
      await writeSteadyCopy(media, request, copy);
      return { input: ['-copyts', '-i', copy], streamIndex: 0, filters: await cutFilters(request) };
    });
  });
}

/** The track with its channels mended, and with time stamps that count from the first sample wanted. */
async function openTrack(media: MediaInfo, request: SoundRequest): Promise<SoundDecoding> {
  const track = chooseAudioTrack(media, request.audioTrack)!;
  const start = request.firstSample / request.sampleRate;
  return {
    input: await openInput(media, start * 1000, request.signal),
    streamIndex: track.streamIndex,
    filters: [
      ...(isUnindexed(media.container) ? restampFilters(track) : []),
      `asetpts=PTS-(${media.originSeconds}+${start})/TB`,
      ...mendFilters(track),
    ].join(),
  };
}

/**
 * An MPEG stream stamps only some frames. The demuxer spaces the rest by the rate that the stream began with, even
 * after that has changed, which would be heard as a stutter. Such frames are placed right after the one before.
 */
function restampFilters({ sampleRate }: AudioInfo): string[] {
  if (!sampleRate) return [];
  const isMisplaced = `not(eq(SR,${sampleRate}))*lt(abs((PTS-PREV_INPTS)*TB-NB_SAMPLES/${sampleRate}),${STAMP_ROUNDING_SECONDS})`;
  return [`asetpts='if(${isMisplaced},PREV_OUTPTS+NB_SAMPLES/SR/TB,PTS)'`];
}

/** Both keep the loudness: mono is spread over two channels at -3 dB. */
function mendFilters({ fault, channels }: AudioInfo): string[] {
  if (!fault) return [];
  // A sum drops nothing, so a guest on the other channel is heard even if the survey missed them.
  const sum = Array.from({ length: Math.max(2, channels) }, (_, channel) => `c${channel}`).join('+');
  return [
    `aformat=sample_fmts=fltp${channels <= 2 ? ':channel_layouts=stereo' : ''}`,
    `pan=mono|c0=${fault.kind === 'one-sided' ? sum : `${Math.SQRT2}*c${fault.louder}`}`,
  ];
}

const formatFilter = ({ channels }: SoundRequest): string =>
  `aformat=sample_fmts=flt:channel_layouts=${channels === 1 ? 'mono' : 'stereo'}`;

async function cutFilters(request: SoundRequest): Promise<string> {
  const { samples, sampleRate, speed = 1, denoise } = request;
  return [
    `aresample=${sampleRate}:async=1:min_hard_comp=${MAX_DRIFT_SECONDS}:first_pts=0`,
    formatFilter(request),
    ...(denoise ? await denoiseFilters(sampleRate) : []),
    ...tempoFilters(speed),
    `atrim=end_sample=${samples}`,
  ].join();
}

/** These filters go by time stamps and count nothing, so they can be built anew at any point. */
async function writeSteadyCopy(media: MediaInfo, request: SoundRequest, copy: string): Promise<void> {
  const { samples, sampleRate, speed = 1, signal } = request;
  const { input, streamIndex, filters } = await openTrack(media, request);
  const end = (samples * speed) / sampleRate + LOOK_AHEAD_SECONDS;
  const chain = [
    filters,
    `aresample=${sampleRate}`,
    formatFilter(request),
    `atrim=start=0:end=${end}`,
  ].join();
  await ffmpeg([...input, '-map', `0:${streamIndex}`, '-af', chain, '-c:a', 'pcm_f32le', copy], { signal });
}
