import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { applyEdits } from '../editing/apply-edits.ts';
import { addBroll } from '../editing/broll/add-broll.ts';
import { emphasizeClips } from '../editing/emphasis/emphasize-clips.ts';
import type { Edits } from '../editing/open-edits.ts';
import { tightenClip } from '../editing/tighten/tighten-clip.ts';
import { readLevels } from '../media/decode/read-levels.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import type { Job } from '../options/resolve-options.ts';
import { finishedBounds } from './finished-bounds.ts';
import { hearHesitations, type Listening } from './hear-hesitations.ts';
import { doubtUnheard } from './doubt-unheard.ts';
import { withHesitations } from './with-hesitations.ts';

type Material = Omit<Listening, 'verbatim'> & { edits: Edits };

/** Writes the edits that the options ask for into the clips. The cut comes first, since the rest is timed by it. */
export async function editClips(
  chosen: ClipProps[],
  material: Material,
  { select, llm, speech }: Pick<PlanSettings, 'select' | 'llm' | 'speech'>,
  job: Job,
): Promise<ClipProps[]> {
  const {
    recording: { out },
    transcript,
    edits,
  } = material;
  const { signal, onWarning } = job;
  let clips = chosen.map((clip) => applyEdits(clip, edits));
  if (edits.crossfadeMs > 0 && clips.every(({ segments }) => segments.length === 1))
    onWarning?.('There is nothing to crossfade: each clip is one passage, with no intro or outro.');
  if (edits.tighten ?? select.mode === 'cleanup')
    clips = await tightenClips(clips, material, { select, speech }, job);
  clips = clips.map((clip) => doubtUnheard(clip, transcript?.unheard));

  if (!transcript) {
    if (edits.brollFolder || edits.punchIn)
      onWarning?.(
        'B-roll and punch-ins follow the words, so there are none.\nGive a transcript with options.transcript.',
      );
    return clips;
  }
  if (edits.brollFolder) {
    const plain = clips;
    clips = [];
    for (const clip of plain)
      clips.push(await addBroll(clip, { files: edits.broll, speech: transcript, out, signal }));
    if (clips.every((clip, index) => clip === plain[index])) {
      onWarning?.(
        `No file in ${edits.brollFolder} is named after words spoken in the clips, so there is no B-roll.\nName each after what it shows, such as city-skyline.mp4.`,
      );
    }
  }
  return edits.punchIn ? emphasizeClips(clips, transcript, { ...llm, ...job }) : clips;
}

async function tightenClips(
  clips: ClipProps[],
  material: Material,
  { select, speech }: Pick<PlanSettings, 'select' | 'speech'>,
  job: Job,
): Promise<ClipProps[]> {
  const {
    recording: { media, audioTrack },
    transcript,
    edits,
  } = material;
  const { range, mode } = select;
  const { onProgress, onWarning } = job;
  const shortestMs = range?.length || mode === 'cleanup' ? 0 : finishedBounds(select).min * 1000;
  if (transcript && !transcript.wordTimed)
    onWarning?.(
      'The transcript times whole lines, not words, so pauses are cut but fillers and false starts stay.\nGive options.align to time the words.',
    );

  const heard = await hearHesitations(clips, { ...material, verbatim: edits.verbatim }, speech, job);
  const tightened: ClipProps[] = [];
  for (const clip of clips) {
    onProgress?.({ stage: 'edit', task: 'Tightening', progress: tightened.length / clips.length });
    tightened.push(
      await withHesitations(clip, { transcript, heard }, (whole, said) =>
        tightenClip(whole, {
          transcript: said,
          shortestMs,
          onWarning,
          listen: (part) => readLevels(media, part, { audioTrack, ...job }),
        }),
      ),
    );
  }
  onProgress?.({ stage: 'edit', task: 'Tightening', progress: 1 });
  if (tightened.every((clip, index) => clip === clips[index]))
    onWarning?.('Tightening found nothing to cut.');
  return tightened;
}
