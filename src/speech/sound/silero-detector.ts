import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { messageOf, SetupError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { hubFile, HubError } from '../../models/hub-file.ts';
import { openSession } from '../../models/onnx/open-session.ts';
import { FRAME_SAMPLES, type VoiceDetector } from './voice-detector.ts';
import { SAMPLE_RATE } from './read-sound.ts';

export const SILERO_REPOSITORY = 'onnx-community/silero-vad';
const HUB_FILE = 'onnx/model.onnx';
const STATE_SHAPE = [2, 1, 128];
/** Each frame is given to the model with this many samples of the previous frame in front. */
const CONTEXT_SAMPLES = 64;

const ADVICE = 'Set REELWRIGHT_VAD_MODEL to the ONNX file of Silero VAD 5 or later, or to "none".';

async function findModel(chosen: string | undefined, job: JobOptions): Promise<string> {
  if (!chosen) {
    const file = await hubFile(SILERO_REPOSITORY, HUB_FILE, job);
    if (!file) throw new HubError('the hub answered 404');
    return file;
  }
  const file = ['', 'silero_vad.onnx', HUB_FILE, 'model.onnx']
    .map((name) => path.join(chosen, name))
    .find((place) => existsSync(place) && statSync(place).isFile());
  if (!file) throw new SetupError(`There is no voice detector at ${chosen}.\n${ADVICE}`);
  return file;
}

/** Silero VAD, from the chosen file or folder or else from the hub. Throws a `HubError` if the hub does not give it. */
export async function openSileroDetector(
  chosen: string | undefined,
  job: JobOptions,
): Promise<VoiceDetector> {
  const file = await findModel(chosen, job);
  const { session, Tensor } = await openSession(file, 1).catch((cause: unknown) => {
    if (cause instanceof SetupError) throw cause;
    throw new SetupError(`The voice detector ${file} cannot be loaded: ${messageOf(cause)}\n${ADVICE}`, {
      cause,
    });
  });
  if (!session.inputNames.includes('state')) {
    await session.release();
    throw new SetupError(`${file} is another model, or an older Silero.\n${ADVICE}`);
  }

  const samples = new Float32Array(CONTEXT_SAMPLES + FRAME_SAMPLES);
  const input = new Tensor(samples, [1, samples.length]);
  const sr = new Tensor(BigInt64Array.of(BigInt(SAMPLE_RATE)), []);
  let carried: Parameters<typeof session.run>[0] = {
    state: new Tensor(new Float32Array(STATE_SHAPE.reduce((a, b) => a * b)), STATE_SHAPE),
  };
  const probabilities: number[] = [];
  return {
    async push(frame) {
      samples.copyWithin(0, FRAME_SAMPLES).set(frame, CONTEXT_SAMPLES);
      const { output, stateN } = await session.run({ input, sr, ...carried });
      carried = { state: stateN! };
      probabilities.push(output!.data[0] as number);
    },
    probabilities: () => Float32Array.from(probabilities),
    close: () => session.release(),
  };
}
