import { z } from 'zod';
import { validate } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import { languageOption } from '../speech/language-option.ts';
import { transcriberOptionsSchema } from '../speech/transcribe/transcriber-options.ts';
import { translatorOptionsSchema } from '../speech/translate/translator-options.ts';
import { voiceOptionsSchema } from '../speech/voices/voice-options.ts';

/** The options of planning that hear, translate or speak. */
export const speechOptionsSchema = z.object({
  ...transcriberOptionsSchema.shape,
  /** Times the transcript's words by the speech, in the chosen clips. */
  align: z.boolean().optional(),
  /** Translates the captions, the hook and the title into this language. */
  translate: languageOption.optional(),
  /** Captions what is heard, with the other language under it. */
  bilingual: z.boolean().optional(),
  glossary: translatorOptionsSchema.shape.glossary,
  /** Says the captions in a new voice. */
  dub: z.boolean().optional(),
  /** Text to say from the start of each clip. */
  voiceOver: z
    .string()
    .max(100_000)
    .regex(/[\p{L}\p{N}]/u, 'has no words to say')
    .optional(),
  /** What becomes of the recording's sound under a new voice. "duck" by default. */
  original: z.enum(['duck', 'replace']).optional(),
  ...voiceOptionsSchema.shape,
});

export type SpeechOptions = z.output<typeof speechOptionsSchema>;

/** Reads the options, and refuses those that contradict each other or would do nothing. */
export function checkSpeech(given: z.input<typeof speechOptionsSchema>): SpeechOptions {
  const options = validate(speechOptionsSchema, given);
  const { translate, bilingual, glossary, dub, voiceOver, voice, synthesizer, original } = options;
  if (!translate && (bilingual || glossary))
    throw new InputError(
      `${bilingual ? 'options.bilingual' : 'options.glossary'} needs a language.\nName one with options.translate.`,
    );
  if (dub && voiceOver)
    throw new InputError(
      'A dub and a voice-over would talk at once.\nLeave out options.dub or options.voiceOver.',
      { field: 'options.dub' },
    );
  if (!dub && !voiceOver && (voice || synthesizer || original))
    throw new InputError('The voice has nothing to say.\nAdd options.dub or options.voiceOver.', {
      field: 'options.dub',
    });
  return options;
}
