import { z } from 'zod';
import { validate } from '../../clip/schema/validate.ts';
import { joinLines } from '../../transcript/cues/wrap-lines.ts';
import { withCues, type Transcript } from '../../transcript/transcript.ts';
import { languageOption } from '../language-option.ts';
import { openTranslator, type OpenTranslatorOptions } from './open-translator.ts';
import { translateCues } from './translate-cues.ts';
import { translatorOptionsSchema } from './translator-options.ts';

export const translateOptionsSchema = translatorOptionsSchema.extend({
  into: languageOption,
  /** Keeps the original in each cue, above its translation. */
  bilingual: z.boolean().optional(),
});

export type TranslateOptions = z.input<typeof translateOptionsSchema> & Omit<OpenTranslatorOptions, 'spoken'>;

/**
 * Has a language model translate every cue, and keeps their times.
 *
 * @example
 * const spanish = await translateTranscript(transcript, { into: 'es', glossary: ['bob=pesa'] });
 */
export async function translateTranscript(
  transcript: Transcript,
  given: TranslateOptions,
): Promise<Transcript> {
  const options = { ...given, ...validate(translateOptionsSchema, given) };
  const cues = await translateCues(transcript.cues, openTranslator(options));
  if (!options.bilingual) return withCues({ ...transcript, language: options.into, wordTimed: false }, cues);
  return withCues(
    { ...transcript, wordTimed: false },
    transcript.cues.map((cue, index) => {
      const { text } = cues[index]!;
      return text === cue.text ? cue : { ...cue, text: `${joinLines(cue.text)}\n${joinLines(text)}` };
    }),
  );
}
