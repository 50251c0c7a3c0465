import { setImmediate } from 'node:timers/promises';
import { didYouMean } from '../../text/did-you-mean.ts';
import { InputError } from '../../errors.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import type { JobOptions } from '../../job.ts';
import { openSession, type Session } from '../../models/onnx/open-session.ts';
import { encodeWav } from './encode-wav.ts';
import { findPiperVoice, piperVoicesFor, type PiperConfig } from './find-piper-voice.ts';
import { phonemize } from './phonemize.ts';
import type { Synthesizer } from './voice-options.ts';

const SENTENCE_PAUSE_SECONDS = 0.2;

/** Piper's neural voices, run on this machine. "NAME#SPEAKER" picks one of a voice's several speakers. */
export function openPiper(job: JobOptions): Synthesizer {
  const loaded = new Map<string, Session & { config: PiperConfig }>();
  const parse = (voice: string): string[] => voice.split(/#(?=[\w-]+$)/);

  async function say(text: string, voice: string): Promise<Uint8Array> {
    const [name = '', speaker] = parse(voice);
    if (!loaded.has(name)) {
      const { model, config } = await findPiperVoice(name, job);
      loaded.set(name, { config, ...(await openSession(model)) });
    }
    const { session, Tensor, config } = loaded.get(name)!;
    const { audio, inference, phoneme_id_map: idsOf } = config;
    const integers = (values: number[]): BigInt64Array => BigInt64Array.from(values, BigInt);
    const sid = new Tensor(integers([speakerId(name, speaker, config)]));
    const sentences =
      config.phoneme_type === 'text'
        ? [text.toLowerCase().normalize('NFD')]
        : await phonemize(text, config.espeak.voice);

    const sounds: Float32Array[] = [];
    for (const sentence of sentences) {
      await setImmediate();
      job.signal?.throwIfAborted();
      // "^" starts, "$" ends, and "_" follows every phoneme.
      const ids = [
        ...['^', ...sentence].filter((phoneme) => idsOf[phoneme]).flatMap((phoneme) => [phoneme, '_']),
        '$',
      ].flatMap((symbol) => idsOf[symbol] ?? []);
      const { output } = await session.run({
        input: new Tensor(integers(ids), [1, ids.length]),
        input_lengths: new Tensor(integers([ids.length])),
        scales: new Tensor(Float32Array.of(inference.noise_scale, inference.length_scale, inference.noise_w)),
        ...(session.inputNames.includes('sid') && { sid }),
      });
      sounds.push(
        output!.data as Float32Array,
        new Float32Array(Math.round(audio.sample_rate * SENTENCE_PAUSE_SECONDS)),
      );
    }
    return encodeWav(sounds, audio.sample_rate);
  }

  return {
    voicesFor: (language) => piperVoicesFor(language, job),
    async identify(voice) {
      const [name = ''] = parse(voice);
      if (!name.endsWith('.onnx')) return voice;
      await checkInputFile(name, 'voice');
      return [voice, await fileFingerprint(name)];
    },
    say,
    concurrency: 1,
    close: async () => void (await Promise.all([...loaded.values()].map(({ session }) => session.release()))),
  };
}

function speakerId(name: string, speaker: string | undefined, { speaker_id_map: ids }: PiperConfig): number {
  if (speaker === undefined) return 0;
  const id = Object.entries(ids).find(([label]) => label === speaker)?.[1];
  if (id !== undefined) return id;
  const known = Object.keys(ids);
  throw new InputError(
    `The voice ${name} has no speaker "${speaker}".\n${known.length > 0 ? didYouMean(speaker, known) : 'It has only one: leave the "#" off.'}`,
  );
}
