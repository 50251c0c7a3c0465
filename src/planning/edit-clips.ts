import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { applyEdits } from '../editing/apply-edits.ts';
import { addBroll } from '../editing/broll/add-broll.ts';
import { emphasizeClips } from '../editing/emphasis/emphasize-clips.ts';
import type { Edits } from '../editing/open-edits.ts';
import { tightenClip } from '../editing/tighten/tighten-clip.ts';
import type { OnUsage } from '../highlights/select-options.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { readLevels } from '../media/decode/read-levels.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { finishedBounds } from './finished-bounds.ts';
import type { PlanOptions } from './plan-options.ts';

type Material = { media: MediaInfo; transcript?: Transcript; edits: Edits; out: string };
type Options = PlanOptions & JobOptions & OnUsage;

/** Writes the edits that the options ask for into the clips. The cut comes first, since the rest is timed by it. */
export async function editClips(
  chosen: ClipProps[],
  material: Material,
  options: Options,
): Promise<ClipProps[]> {
  const { transcript, edits, out } = material;
  const { signal, onWarning } = options;
  let clips = chosen.map((clip) => applyEdits(clip, edits));
  if (edits.crossfadeMs > 0 && clips.every(({ segments }) => segments.length === 1))
    onWarning?.('There is nothing to crossfade: each clip is one passage, with no intro or outro.');
  if (options.tighten ?? options.mode === 'cleanup') clips = await tightenClips(clips, material, options);

  if (!transcript) {
    if (options.broll || options.punchIn)
      onWarning?.(
        'B-roll and punch-ins follow the words, so there are none.\nGive a transcript with options.transcript.',
      );
    return clips;
  }
  if (options.broll) {
    const plain = clips;
    clips = [];
    for (const clip of plain)
      clips.push(await addBroll(clip, { files: edits.broll, speech: transcript, out, signal }));
    if (clips.every((clip, index) => clip === plain[index])) {
      onWarning?.(
        `No file in ${options.broll} is named after words spoken in the clips, so there is no B-roll.\nName each after what it shows, such as city-skyline.mp4.`,
      );
    }
  }
  return options.punchIn ? emphasizeClips(clips, transcript, options) : clips;
}

async function tightenClips(
  clips: ClipProps[],
  { media, transcript }: Material,
  options: Options,
): Promise<ClipProps[]> {
  const { range, mode, onProgress, onWarning } = options;
  const shortestMs = range?.length || mode === 'cleanup' ? 0 : finishedBounds(options).min * 1000;
  if (transcript && !transcript.wordTimed)
    onWarning?.(
      'The transcript times whole lines, not words, so pauses are cut but fillers and false starts stay.',
    );

  const tightened: ClipProps[] = [];
  for (const clip of clips) {
    onProgress?.({ stage: 'edit', task: 'Tightening', progress: tightened.length / clips.length });
    tightened.push(
      await tightenClip(clip, {
        transcript,
        shortestMs,
        onWarning,
        listen: (part) => readLevels(media, part, options),
      }),
    );
  }
  onProgress?.({ stage: 'edit', task: 'Tightening', progress: 1 });
  if (tightened.every((clip, index) => clip === clips[index]))
    onWarning?.('Tightening found nothing to cut.');
  return tightened;
}
