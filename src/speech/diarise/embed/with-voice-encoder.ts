import { SetupError } from '../../../errors.ts';
import type { JobOptions } from '../../../job.ts';
import { HubError } from '../../../models/hub-file.ts';
import { obtainVoiceModel, VOICE_MODEL_ADVICE } from '../model/obtain-voice-model.ts';
import { openResemblyzer } from './open-resemblyzer.ts';
import { spectrumEncoder } from './spectrum-encoder.ts';
import type { VoiceEncoder } from './voice-encoder.ts';

/**
 * Does some work with the model in `REELWRIGHT_VOICE_MODEL`, else with the one from PyPI. If that cannot be had, it
 * warns and works with no model.
 */
export async function withVoiceEncoder<T>(
  job: JobOptions,
  work: (encoder: VoiceEncoder) => Promise<T>,
): Promise<T> {
  const encoder = await openEncoder(process.env.REELWRIGHT_VOICE_MODEL || undefined, job);
  try {
    return await work(encoder);
  } finally {
    await encoder.close?.();
  }
}

async function openEncoder(chosen: string | undefined, job: JobOptions): Promise<VoiceEncoder> {
  if (chosen === 'none') return spectrumEncoder;
  try {
    return await openResemblyzer(await obtainVoiceModel(chosen, job), job.signal);
  } catch (error) {
    if (chosen || !(error instanceof HubError || error instanceof SetupError)) throw error;
    const [cause, advice = VOICE_MODEL_ADVICE] = error.message.split('\n');
    job.onWarning?.(
      `There is no voice model: ${cause!.replace(/\.$/, '')}. Speakers are told apart by pitch and by their lips, so similar voices may be taken for one.\n${advice}`,
    );
    return spectrumEncoder;
  }
}
