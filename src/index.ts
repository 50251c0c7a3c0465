export type { Highlight, ScoreParts } from './highlights/highlight.ts';
export { selectHighlights } from './highlights/select-highlights.ts';
export type { SelectOptions } from './options/highlights-options.ts';
export { checkFiles, type CheckReport } from './check/check-files.ts';
export type { CheckOptions } from './check/check-options.ts';
export type { Doubt } from './clip/doubts.ts';
export type { Aspect } from './clip/geometry/aspect.ts';
export {
  clipSchema,
  planSchema,
  type ClipProps,
  type Plan,
  type Segment,
} from './clip/schema/plan-schema.ts';
export type { Overlay } from './clip/schema/edit-schema.ts';
export type { TimeRange, Word } from './text/word.ts';
export type { TokenUsage } from './llm/token-usage.ts';
export { InputError, ReelwrightError, SetupError, type ErrorCode } from './errors.ts';
export type { ExportOptions } from './export/export-options.ts';
export { exportPlan } from './export/export-plan.ts';
export type { JobOptions, Progress, Stage } from './job.ts';
export { doctor, type DoctorReport } from './media/tools/doctor.ts';
export { readPlan } from './plan-file/read-plan.ts';
export type { CaptionOptions } from './options/caption-options.ts';
export { caption, type CaptionResult } from './jobs/caption/caption.ts';
export type { BatchFailure, BatchResult, RecordingResult } from './jobs/batch/batch-result.ts';
export type { IndexedClip } from './jobs/batch/format-index.ts';
export { makeBatch, planBatch, type BatchJob } from './jobs/batch/make-batch.ts';
export type { BatchOptions, PlanBatchOptions } from './options/batch-options.ts';
export { readProject, type ProjectOptions } from './jobs/read-project.ts';
export { makeClips } from './jobs/make-clips.ts';
export { syncSubtitles, type SyncResult } from './jobs/sync-subtitles.ts';
export { trainSync, type TrainSyncResult } from './jobs/train-sync.ts';
export type { TrainSyncOptions } from './options/train-sync-options.ts';
export type { SyncOptions } from './options/sync-options.ts';
export { describeSpeakers, type FoundSpeaker } from './clip/describe-speakers.ts';
export { planClips } from './planning/plan-clips.ts';
export type { PlanResult } from './planning/write-plan.ts';
export type { MakeClipsOptions, PlanOptions } from './options/plan-options.ts';
export type { RenderOptions } from './options/render-options.ts';
export { createRenderer, type Renderer } from './render/create-renderer.ts';
export { renderPlan } from './render/render-plan.ts';
export type { ClipResult, RenderedFile, RenderFailure, RenderResult } from './render/render-result.ts';
export { formatTranscript, type FormatOptions, type OutputFormat } from './transcript/format-transcript.ts';
export { parseTranscript, type ParseOptions } from './transcript/parse-transcript.ts';
export { readTranscript, type ReadOptions } from './transcript/read-transcript.ts';
export { fixTranscript } from './transcript/tools/fix-transcript.ts';
export type { LintOptions } from './transcript/tools/lint-limits.ts';
export { lintTranscript, type LintProblem } from './transcript/tools/lint-transcript.ts';
export { mergeTranscripts, type MergeOptions } from './transcript/tools/merge-transcripts.ts';
export { rebreakTranscript, type RebreakOptions } from './transcript/tools/rebreak-transcript.ts';
export { shiftTranscript, type ShiftOptions } from './transcript/tools/shift-transcript.ts';
export { sliceTranscript, type SliceOptions } from './transcript/tools/slice-transcript.ts';
export { splitTranscript, type SplitOptions } from './transcript/tools/split-transcript.ts';
export { transcriptFromWords } from './transcript/transcript-from-words.ts';
export type { Chapter } from './transcript/chapters.ts';
export type { Cue, Transcript } from './transcript/transcript.ts';
export { dub, type DubResult } from './speech/dub/dub.ts';
export type { DubOptions } from './options/dub-options.ts';
export { transcribe } from './jobs/transcribe.ts';
export type { TranscribeOptions } from './options/transcribe-options.ts';
export { translateTranscript, type TranslateOptions } from './speech/translate/translate-transcript.ts';
