import { z } from 'zod';
import { transcriberOptionsSchema } from '../speech/transcribe/transcriber-options.ts';

/** The options of planning that hear, translate or speak. */
export const speechOptionsSchema = z.object({
  ...transcriberOptionsSchema.shape,
  /** Times the transcript's words by the speech, in the chosen clips. */
  align: z.boolean().optional(),
});

export type SpeechOptions = z.output<typeof speechOptionsSchema>;
