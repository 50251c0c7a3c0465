import type { MediaInfo } from '../../../media/media-info.ts';
import type { TimeRange, Word } from '../../../text/word.ts';
import type { Hooks, Task } from '../../../models/processes/run-in-processes.ts';
import type { Window } from '../plan-windows.ts';
import { contextAfter, withListener } from '../with-listener.ts';

/** Windows that follow one another, and all that another process needs to transcribe them. */
export type Block = {
  media: MediaInfo;
  windows: Window[];
  runs: TimeRange[];
  options: { model: string; language: string; vocabulary?: string[]; audioTrack?: number };
};

export function hearBlock(
  { media, windows, runs, options }: Block,
  { signal, onShare }: Hooks,
): Promise<Word[]> {
  return withListener(media, { ...options, signal }, async ({ hear }) => {
    const words: Word[] = [];
    for (const [index, window] of windows.entries()) {
      const lead = { language: options.language, context: contextAfter(words) };
      words.push(...(await hear(window, runs, lead)).words);
      onShare?.((index + 1) / windows.length);
    }
    return words;
  });
}

export const HEAR_BLOCK: Task<Block, Word[]> = { module: import.meta.url, run: hearBlock };
