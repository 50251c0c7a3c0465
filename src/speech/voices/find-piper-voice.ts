import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { InputError, SetupError } from '../../errors.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import type { JobOptions } from '../../job.ts';
import { baseLanguage, languageName } from '../language-name.ts';
import { hubFile, HubError } from '../../models/hub-file.ts';
import { oneAtATime } from '../../models/one-at-a-time.ts';

const REPOSITORY = 'rhasspy/piper-voices';
/** Trained on recordings in the public domain, which many of the others were not. */
const ENGLISH = ['en_US-ljspeech-medium', 'en_US-john-medium', 'en_GB-cori-high'];
/** The other Chinese voices do not read eSpeak's phonemes. */
const CHINESE = ['zh_CN-huayan-medium'];
const QUALITIES = ['medium', 'high', 'low', 'x_low'];
const NAME = /^(([a-z]{2,3})_[A-Z]{2})-([\p{L}\d_]+)-(x_low|low|medium|high)$/u;

const configSchema = z.object({
  audio: z.object({ sample_rate: z.int().positive() }),
  espeak: z.object({ voice: z.string() }),
  inference: z.object({ noise_scale: z.number(), length_scale: z.number(), noise_w: z.number() }),
  phoneme_type: z.enum(['espeak', 'text', 'PhonemeType.ESPEAK']).optional(),
  phoneme_id_map: z.record(z.string(), z.array(z.int())),
  speaker_id_map: z.record(z.string(), z.int()).default({}),
});
export type PiperConfig = z.infer<typeof configSchema>;

/** The model and settings of a voice, given as a name in Piper's collection or as an .onnx file. */
export async function findPiperVoice(
  voice: string,
  job: JobOptions,
): Promise<{ model: string; config: PiperConfig }> {
  const [settings, model] = voice.endsWith('.onnx') ? [`${voice}.json`, voice] : await download(voice, job);
  await checkInputFile(model, 'voice');
  await checkInputFile(settings, "voice's settings");
  try {
    return { model, config: configSchema.parse(JSON.parse(await readFile(settings, 'utf8'))) };
  } catch (cause) {
    throw new InputError(
      `${voice} is not a Piper voice that reads eSpeak's phonemes.\nChoose another with options.voice.`,
      { cause },
    );
  }
}

async function download(voice: string, job: JobOptions): Promise<[settings: string, model: string]> {
  const [, locale, language, speaker, quality] = NAME.exec(voice) ?? [];
  const file = `${language}/${locale}/${speaker}/${quality}/${voice}.onnx`;
  const settings = locale && (await fetchFile(`${file}.json`, `The voice ${voice}`, job));
  const model = settings && (await fetchFile(file, `The voice ${voice}`, job));
  if (model) return [settings, model];
  throw new InputError(
    `Piper has no voice "${voice}".\nGive a name such as ${ENGLISH[0]} or an .onnx file, or add options.synthesizer: "openai" for a server's voice.`,
    { field: 'options.voice' },
  );
}

/** Piper's voices for a language: those of its region first, and then those of the usual quality. */
export async function piperVoicesFor(tag: string, job: JobOptions): Promise<string[]> {
  const language = baseLanguage(tag).replace(/^nb$/, 'no');
  if (language === 'en') return ENGLISH;
  if (language === 'zh') return CHINESE;
  const list = await fetchFile('voices.json', `A voice for ${languageName(tag)}`, job);
  const all = z
    .record(z.string(), z.object({ num_speakers: z.int() }))
    .parse(JSON.parse(list ? await readFile(list, 'utf8') : '{}'));
  const locale = `${language}_${new Intl.Locale(tag).maximize().region}`;
  const voices = Object.entries(all)
    .flatMap(([name, { num_speakers }]) => {
      const [, own, family, speaker, quality = ''] = NAME.exec(name) ?? [];
      const rank = (own === locale ? 0 : 100) + (num_speakers > 1 ? 10 : 0) + QUALITIES.indexOf(quality);
      return family === language ? { name, speaker, rank } : [];
    })
    .sort((a, b) => a.rank - b.rank)
    .filter(({ speaker }, index, sorted) => sorted.findIndex((other) => other.speaker === speaker) === index);
  if (voices.length > 0) return voices.map(({ name }) => name);
  throw new InputError(
    `Piper has no voice for ${languageName(tag)}.\nGive an .onnx file as options.voice, or use options.synthesizer: "openai".`,
    { field: 'options.voice' },
  );
}

function fetchFile(file: string, what: string, job: JobOptions): Promise<string | undefined> {
  return oneAtATime(file, () => hubFile(REPOSITORY, file, job)).catch((cause: unknown) => {
    if (!(cause instanceof HubError)) throw cause;
    throw new SetupError(
      `${what} is not in the cache, and cannot be downloaded: ${cause.message}.\n` +
        `Try again online, give an .onnx file from Hugging Face's ${REPOSITORY} as options.voice, or use options.synthesizer: "openai".`,
      { cause },
    );
  });
}
