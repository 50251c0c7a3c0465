import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { trackGainDb } from '../../clip/tracks/track-gain.ts';
import { paceOf, toSourceMs, toTrackMs } from '../../clip/tracks/track-time.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { VERSION } from '../../files/package-root.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { withSound, type OpenSound } from '../../media/decode/with-sound.ts';
import { fileArg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { runGraph } from '../../media/run-graph.ts';
import type { TimeRange } from '../../text/word.ts';
import { gateMicrophones } from './listen-for-talk.ts';
import type { GatedMicrophone, Microphone } from './microphone.ts';

type Format = { sampleRate: number; channels: 1 | 2 };
/** `talk` saves listening for it again. */
type Options = Format & { talk?: TimeRange[][]; signal?: AbortSignal };

/** The gate's gain is written at this rate, and ffmpeg fills in between. */
const GATE_RATE = 400;
/** A microphone opens and closes over this long, which makes no click. */
const FADE_MS = 40;
/** ffmpeg resamples between whole rates. At this nominal one, a step is a third of a millisecond an hour. */
const NOMINAL_RATE = 10_000_000;

/**
 * Mixes a range of source time into a lossless file in the cache, with each microphone in step, at one level, and
 * closed while it hears only the others. The result decodes in source time, like the recording itself.
 */
export async function mixMicrophones(
  microphones: Microphone[],
  range: TimeRange,
  { talk, signal, ...format }: Options,
): Promise<MediaInfo> {
  const inputs = await Promise.all(
    microphones.map(async ({ track: { id, source, speaker, ...mixing }, media, audioTrack }) => [
      mixing,
      await fileFingerprint(media.file),
      audioTrack,
    ]),
  );
  const name = `${fingerprint(VERSION, inputs, range.startMs, range.endMs, format)}.flac`;
  const file = await cachedFile(['proxies', name], async (temporary) => {
    const gated = await gateMicrophones(microphones, range, { talk, signal });
    await withWorkFolder((folder) =>
      withSound((openSound) =>
        writeMix(gated, range, openSound, { ...format, file: temporary, folder, signal }),
      ),
    );
  });
  return {
    file,
    container: 'flac',
    originSeconds: -range.startMs / 1000 + 0,
    durationMs: range.endMs,
    video: null,
    audio: [{ streamIndex: 0, codec: 'flac', channels: format.channels, isDefault: true }],
  };
}

async function writeMix(
  microphones: GatedMicrophone[],
  range: TimeRange,
  openSound: OpenSound,
  { file, folder, signal, ...format }: Format & { file: string; folder: string; signal?: AbortSignal },
): Promise<void> {
  const { sampleRate, channels } = format;
  const samplesIn = (ms: number): number => Math.round((ms * sampleRate) / 1000);
  const layout = channels === 1 ? 'mono' : 'stereo';
  const whole = `apad,atrim=end_sample=${samplesIn(range.endMs - range.startMs)},asetpts=N/SR/TB`;
  const inputs: string[][] = [];
  const chains = [`anullsrc=r=${sampleRate}:cl=${layout},${whole}[bed]`];
  const labels = ['[bed]'];

  for (const [index, { track, media, audioTrack, open }] of microphones.entries()) {
    const fromMs = Math.max(0, toTrackMs(track, range.startMs));
    const toMs = Math.min(media.durationMs, toTrackMs(track, range.endMs));
    if (toMs <= fromMs || open.length === 0) continue;
    const cut = { ...format, firstSample: samplesIn(fromMs), samples: Math.max(1, samplesIn(toMs - fromMs)) };
    const own = await openSound(media, { ...cut, audioTrack, signal });
    const retime = [
      `asetrate=${Math.round(NOMINAL_RATE * paceOf(track))}`,
      `aresample=${NOMINAL_RATE}`,
      `asetrate=${sampleRate}`,
    ];
    const filters = [
      own.filters,
      ...(track.driftPpm ? retime : []),
      `adelay=${Math.max(0, samplesIn(toSourceMs(track, fromMs) - range.startMs))}S:all=1`,
      `volume=${trackGainDb(track).toFixed(2)}dB`,
      whole,
    ];
    const sound = inputs.push(own.input) - 1;
    chains.push(`[${sound}:${own.streamIndex}]${filters.join(',')}[sound${index}]`);
    if (open[0]!.startMs <= range.startMs && open[0]!.endMs >= range.endMs) {
      labels.push(`[sound${index}]`);
      continue;
    }
    const gains = path.join(folder, `gate${index}.raw`);
    await writeFile(gains, gateGains(open, range));
    const gate = inputs.push(['-f', 'f32le', '-ar', String(GATE_RATE), '-ac', '1', '-i', fileArg(gains)]) - 1;
    const spread = channels === 1 ? 'anull' : 'pan=stereo|c0=c0|c1=c0';
    chains.push(`[${gate}:0]aresample=${sampleRate}:filter_size=8,${spread},${whole}[gate${index}]`);
    chains.push(`[sound${index}][gate${index}]amultiply[gated${index}]`);
    labels.push(`[gated${index}]`);
  }
  chains.push(`${labels.join('')}amix=inputs=${labels.length}:normalize=0[mix]`);
  const outputs = ['-map', '[mix]', '-map_metadata', '-1', '-compression_level', '0', fileArg(file)];
  await runGraph({ inputs: inputs.flat(), graph: chains.join(';\n'), outputs, folder, signal });
}

function gateGains(open: TimeRange[], range: TimeRange): Float32Array {
  const stepMs = 1000 / GATE_RATE;
  const stepOf = (ms: number): number => Math.ceil((ms - range.startMs) / stepMs);
  const gains = new Float32Array(stepOf(range.endMs + FADE_MS));
  for (const { startMs, endMs } of open) {
    for (let step = Math.max(0, stepOf(startMs - FADE_MS)); step < stepOf(endMs + FADE_MS); step++) {
      const ms = range.startMs + step * stepMs;
      gains[step] = Math.max(gains[step] ?? 0, 1 - Math.max(0, startMs - ms, ms - endMs) / FADE_MS);
    }
  }
  return gains;
}
