import type { MediaInfo } from '../../../media/media-info.ts';
import type { TimeRange, Word } from '../../../text/word.ts';
import type { Hooks, Task } from '../../../models/processes/run-in-processes.ts';
import { holdSound } from '../../sound/hold-sound.ts';
import type { Heard } from '../fill-skipped.ts';
import type { Window } from '../plan-windows.ts';
import { contextAfter, withListener } from '../with-listener.ts';

/** Windows that follow one another, and all that another process needs to transcribe them. */
export type Block = {
  media: MediaInfo;
  windows: Window[];
  runs: TimeRange[];
  /** The last words before the first window, if they are known. */
  before?: Word[];
  isRough?: boolean;
  options: { model?: string; language: string; vocabulary?: string[]; audioTrack?: number };
};

/** What is heard in each window. */
export function hearBlock(
  { media, windows, runs, before = [], isRough, options }: Block,
  { onShare, ...hooks }: Hooks,
): Promise<Heard[]> {
  const settings = { ...options, ...hooks };
  return withListener(media, settings, async ({ hear }) => {
    const sound = holdSound(media, windows, settings);
    const [words, heard]: [Word[], Heard[]] = [[...before], []];
    for (const window of windows) {
      const lead = { language: options.language, context: contextAfter(words), isRough };
      heard.push(await hear(window, runs, lead, sound));
      words.push(...heard.at(-1)!.words);
      onShare?.(heard.length / windows.length);
    }
    return heard;
  });
}

export const HEAR_BLOCK: Task<Block, Heard[]> = { module: import.meta.url, run: hearBlock };
