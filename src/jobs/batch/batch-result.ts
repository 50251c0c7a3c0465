import type { FoundSpeaker } from '../../clip/describe-speakers.ts';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ErrorData } from '../../errors.ts';
import type { ClipResult } from '../../render/render-result.ts';

/** Of one file of a clip. With no `aspect` it is of a whole recording, and `id` is the recording's name. */
export type BatchFailure = { recording: string; id: string; aspect?: Aspect } & ErrorData;

export type RecordingResult = {
  /** The name of its folder. */
  name: string;
  /** Its file or link. */
  source: string;
  /** "skipped" if an earlier run did all of it, and "failed" if any of it failed. */
  status: 'done' | 'skipped' | 'failed';
  clips: ClipResult[];
  failures: BatchFailure[];
  plan?: string;
  chapters?: string;
  contactSheet?: string;
  /** Who was found in it, if it was planned in this run. */
  speakers?: FoundSpeaker[];
};

export type IndexFiles = { json: string; csv: string };

export type BatchResult = Pick<RecordingResult, 'plan' | 'chapters' | 'contactSheet' | 'speakers'> & {
  /** Of all the recordings, each with its recording's name. */
  clips: (ClipResult & { recording: string })[];
  failures: BatchFailure[];
  /** Missing for one recording that was named alone, whose `plan` and the like are then given here. */
  recordings?: Omit<RecordingResult, 'clips' | 'failures'>[];
  /** The lists of every clip in the folder, those of earlier runs included. */
  index?: IndexFiles;
};

export const joinResults = (results: RecordingResult[]): BatchResult => ({
  clips: results.flatMap(({ name, clips }) => clips.map((clip) => ({ ...clip, recording: name }))),
  failures: results.flatMap(({ failures }) => failures),
  recordings: results.map(({ clips: _clips, failures: _failures, ...rest }) => rest),
});
