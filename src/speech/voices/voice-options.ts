import type { synthesizerOptions } from '../../options/groups/voice.ts';
import type { Given } from '../../options/option.ts';

export type VoiceOptions = Given<typeof synthesizerOptions>;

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
