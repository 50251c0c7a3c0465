import { openSession } from '../../../models/onnx/open-session.ts';
import { addTo, centroid, normalise, type Vector } from '../../../numbers/vectors.ts';
import { mean } from '../../../numbers/statistics.ts';
import { MEL_BANDS } from './speech-frames.ts';
import { STEP_FRAMES, WINDOW_FRAMES, type SoundFrame, type VoiceEncoder } from './voice-encoder.ts';

/** The model reads power, not its logarithm, so each window is brought to one level: -24 dBFS, in librosa's units. */
const LEVEL = 750 * 10 ** -2.4;
/** The LSTM's state is read after half a window, for the short embedding, and after each step from there on. */
const READOUTS = Int32Array.of(79, 99, 119, 139, 159);
/** A window's first half is centred this many steps before the whole of it. */
const SHORT_LEAD = 2;
const WIDTH = 256;
const BATCH = 48;
/** On the tuning recordings, two halves of one person's speech were 0.94 alike or more, and two people 0.92 or less. */
const SAME_VOICE = 0.93;

/** Loads the converted model. The caller closes it. */
export async function openResemblyzer(file: string, signal?: AbortSignal): Promise<VoiceEncoder> {
  const { session, Tensor } = await openSession(file, 1);

  /** Each window's embeddings, by readout. */
  async function run(windows: SoundFrame[][]): Promise<Vector[][]> {
    signal?.throwIfAborted();
    const input = new Float32Array(WINDOW_FRAMES * windows.length * MEL_BANDS);
    windows.forEach((frames, window) => {
      const gain = LEVEL / mean(frames.map(({ power }) => power));
      frames.forEach(({ mels }, frame) => {
        const start = (frame * windows.length + window) * MEL_BANDS;
        for (let band = 0; band < MEL_BANDS; band++) input[start + band] = mels[band]! * gain || 0;
      });
    });
    const { embeddings } = await session.run({
      mels: new Tensor(input, [WINDOW_FRAMES, windows.length, MEL_BANDS]),
      readouts: new Tensor(READOUTS, [READOUTS.length]),
    });
    const values = embeddings!.data as Float32Array;
    return windows.map((_, window) =>
      Array.from(READOUTS, (_frame, readout) => {
        const start = (readout * windows.length + window) * WIDTH;
        return normalise(values.slice(start, start + WIDTH));
      }),
    );
  }

  return {
    name: 'resemblyzer',
    sameVoice: SAME_VOICE,
    async embed(frames, stride = 1) {
      const steps = Math.ceil(frames.length / STEP_FRAMES);
      const windows = steps > 0 ? Math.ceil((steps - 1 + SHORT_LEAD) / stride) + 1 : 0;
      const [long, short]: [Vector[], Vector[]] = [[], []];
      for (let first = 0; first < windows; first += BATCH) {
        const length = Math.min(BATCH, windows - first);
        const batch = await run(Array.from({ length }, (_, at) => windowAt(frames, (first + at) * stride)));
        long.push(...batch.map(centroid));
        short.push(...batch.map((readouts) => readouts[0]!));
      }
      return Array.from({ length: steps }, (_, step) => ({
        long: between(long, step / stride),
        short: between(short, (step + SHORT_LEAD) / stride),
      }));
    },
    close: () => session.release(),
  };
}

/** The embedding at a place that may lie between two windows. */
function between(byWindow: Vector[], place: number): Vector {
  const [before, share] = [byWindow[Math.floor(place)]!, place % 1];
  return share === 0
    ? before
    : normalise(addTo(before.slice(), byWindow[Math.ceil(place)]!, share / (1 - share)));
}

/** The window centred on a step. Past either end, the speech at that end is repeated. */
function windowAt(frames: SoundFrame[], step: number): SoundFrame[] {
  const repeated = Math.min(frames.length, WINDOW_FRAMES / 2);
  return Array.from({ length: WINDOW_FRAMES }, (_, offset) => {
    let at = step * STEP_FRAMES + (STEP_FRAMES - WINDOW_FRAMES) / 2 + offset;
    while (at < 0) at += repeated;
    while (at >= frames.length) at -= repeated;
    return frames[at]!;
  });
}
