import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { ASPECTS, aspectSchema, spellAspect, type Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { asFileName } from '../../files/notes.ts';
import { markRecording, pathFrom } from '../../files/recording-mark.ts';
import { listStems } from '../../files/stem-notes.ts';
import { readNoteOf } from '../../render/receipts.ts';
import { describePlanned, type VideoNote } from '../../render/video-note.ts';

export type Video = {
  file: string;
  aspect: Aspect;
  /** How it compares with the plan. `older` is for one with no receipt, which the plan was saved after. */
  state: 'current' | 'edited' | 'older';
  /** Where it starts in the recording, which the plan may no longer say. */
  startMs: number;
};

const LABEL = /^([\d.]+x[\d.]+)\.mp4$/;

/** A clip's videos in a folder, in any aspect, the standard ones first. */
export async function listVideos(clip: ClipProps, plan: string, folder: string): Promise<Video[]> {
  const stem = await stemOf(clip, plan, folder);
  if (stem === undefined) return [];
  const start = `${asFileName(stem)}.`;
  const videos: Video[] = [];
  for (const name of (await readdir(folder).catch(() => [])).sort()) {
    const label = asFileName(name).startsWith(start) && LABEL.exec(asFileName(name).slice(start.length))?.[1];
    const aspect = label && aspectSchema.safeParse(spellAspect(label)).data;
    if (!aspect) continue;
    const file = path.resolve(folder, name);
    const note = await readNoteOf<Partial<VideoNote>>(file);
    const { planned, startMs } = describePlanned(clip, aspect);
    const isOlder = (await stat(file)).mtimeMs < (await stat(plan)).mtimeMs;
    const state = note?.planned
      ? note.planned === planned
        ? 'current'
        : 'edited'
      : isOlder
        ? 'older'
        : 'current';
    videos.push({ file, aspect, state, startMs: note?.startMs ?? startMs });
  }
  const rank = ({ aspect }: Video): number => [...ASPECTS, aspect].indexOf(aspect);
  return videos.sort((a, b) => rank(a) - rank(b));
}

/** The name of a clip's files, which is not its id where another recording's clip had taken that. */
async function stemOf({ id, source }: ClipProps, plan: string, folder: string): Promise<string | undefined> {
  const recording = path.resolve(path.dirname(plan), source);
  const notes = (await listStems(folder)).filter((note) => asFileName(note.id) === asFileName(id));
  const file = await pathFrom(folder, recording);
  const own = notes.find((note) => note.recording.file === file);
  if (own || notes.length === 0) return own?.stem ?? id;
  const mark = await markRecording(recording, folder).catch(() => undefined);
  // Without the recording, a single candidate is taken on trust.
  if (!mark) return notes.length === 1 ? notes[0]!.stem : undefined;
  return notes.find((note) => note.recording.sample === mark.sample)?.stem;
}
