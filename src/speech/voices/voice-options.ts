import { z } from 'zod';

/** The options of every job that may speak. */
export const voiceOptionsSchema = z.object({
  /** "piper", which runs on this machine, by default. */
  synthesizer: z.enum(['piper', 'openai']).optional(),
  /** Each is "SPEAKER=VOICE", or a voice for the next speaker who has none. */
  voice: z.array(z.string().trim().min(1)).max(100).optional(),
  /** The server's speech model. "gpt-4o-mini-tts" by default. */
  voiceModel: z.string().min(1).optional(),
  speechBaseUrl: z.string().min(1).optional(),
});

export type VoiceOptions = z.input<typeof voiceOptionsSchema>;

export type Synthesizer = {
  /** Voices for a language, the best first. */
  voicesFor: (language: string) => Promise<string[]>;
  /** Tells this voice from every other, in a cache key. */
  identify: (voice: string) => Promise<unknown>;
  /** A sound file of the text. */
  say: (text: string, voice: string) => Promise<Uint8Array>;
  /** How many lines it is worth asking for at once. */
  concurrency: number;
  close: () => Promise<void>;
};
