import { BATCH_OPTIONS } from './batch-options.ts';
import { CAPTION_OPTIONS } from './caption-options.ts';
import { DUB_OPTIONS } from './dub-options.ts';
import { HIGHLIGHTS_OPTIONS } from './highlights-options.ts';
import type { Groups } from './option.ts';
import { CLIP_OPTIONS } from './plan-options.ts';
import { RENDER_OPTIONS } from './render-options.ts';
import { SYNC_OPTIONS } from './sync-options.ts';
import { TRAIN_SYNC_OPTIONS } from './train-sync-options.ts';
import { TRANSCRIBE_OPTIONS } from './transcribe-options.ts';
import { TRANSLATE_OPTIONS } from './translate-options.ts';

/** Every job whose options are declared here, with its command and its function. */
export const JOBS: { command: string; call: string; groups: Groups }[] = [
  { command: 'clip', call: 'makeClips', groups: CLIP_OPTIONS },
  { command: 'clip', call: 'makeBatch', groups: BATCH_OPTIONS },
  { command: 'render', call: 'renderPlan', groups: RENDER_OPTIONS },
  { command: 'caption', call: 'caption', groups: CAPTION_OPTIONS },
  { command: 'highlights', call: 'selectHighlights', groups: HIGHLIGHTS_OPTIONS },
  { command: 'transcribe', call: 'transcribe', groups: TRANSCRIBE_OPTIONS },
  { command: 'dub', call: 'dub', groups: DUB_OPTIONS },
  { command: 'subs sync', call: 'syncSubtitles', groups: SYNC_OPTIONS },
  { command: 'subs train', call: 'trainSync', groups: TRAIN_SYNC_OPTIONS },
  { command: 'subs translate', call: 'translateTranscript', groups: TRANSLATE_OPTIONS },
];
