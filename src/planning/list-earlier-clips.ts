import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { isHeld } from '../files/hold-name.ts';
import { readText } from '../files/read-text.ts';
import { isSameRecording, pathFrom, type RecordingMark } from '../files/recording-mark.ts';
import { listStems } from '../files/stem-notes.ts';
import { readOrigin } from '../files/write-unless-edited.ts';
import { MAX_PLAN_BYTES } from '../plan-file/read-plan.ts';
import type { TimeRange } from '../text/word.ts';

export type EarlierClip = { id: string; segments: TimeRange[]; isOurs: boolean };

export type EarlierPlan = {
  file: string;
  text: string;
  clips: EarlierClip[];
  /** It is of this recording. */
  isOurs: boolean;
  /** 0 if that is not known. */
  writtenAt: number;
  /** A run is rendering it. */
  isHeld: boolean;
};

type Listed = Pick<ClipProps, 'id' | 'source' | 'segments'>;

const PLAN_NAME = /^plan(?:\.\d+)?\.json$/;

/** The plans in a folder, and every clip that is planned or rendered there, each as this recording's or another's. */
export async function listEarlierClips(
  out: string,
  recording: RecordingMark,
): Promise<{ plans: EarlierPlan[]; clips: EarlierClip[] }> {
  const plans: EarlierPlan[] = [];
  for (const name of await readdir(out).catch(() => []))
    if (PLAN_NAME.test(name)) plans.push(await describePlan(path.join(out, name), recording));
  const rendered = (await listStems(out)).map(({ stem, segments, recording: then }) => ({
    id: stem,
    segments,
    isOurs: isSameRecording(then, recording, out),
  }));
  return { plans, clips: [...plans.flatMap(({ clips }) => clips), ...rendered] };
}

async function describePlan(file: string, recording: RecordingMark): Promise<EarlierPlan> {
  const out = path.dirname(file);
  const text = await readText(file, { kind: 'plan', maxBytes: MAX_PLAN_BYTES }).catch(() => '');
  const [listed, origin] = [listClips(text), await readOrigin(file)];
  const sources = [...new Set(listed.map(({ source }) => path.resolve(out, source)))];
  // A plan that was written by hand, or by version 0.1.0, has only its paths to tell by.
  const isOurs = origin
    ? isSameRecording(origin.recording, recording, out)
    : (await Promise.all(sources.map((source) => pathFrom(out, source)))).every(
        (source) => source === recording.file,
      );
  const clips = listed.map(({ id, segments }) => ({
    id,
    segments: segments.filter((segment) => segment?.endMs > segment?.startMs && !segment.source),
    isOurs,
  }));
  return { file, text, clips, isOurs, writtenAt: origin?.writtenAt ?? 0, isHeld: await isHeld(file) };
}

/** A plan with a slip in some other field still has its names. */
function listClips(text: string): Listed[] {
  try {
    return (JSON.parse(text) as { clips: Listed[] }).clips.filter(
      ({ id, source, segments }) =>
        typeof id === 'string' && typeof source === 'string' && Array.isArray(segments),
    );
  } catch {
    return [];
  }
}
