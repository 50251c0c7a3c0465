/** The step of a job that progress is about. */
export type Stage =
  | 'download'
  | 'prepare'
  | 'transcribe'
  | 'select'
  | 'edit'
  | 'frame'
  | 'translate'
  | 'speak'
  | 'render'
  | 'check';

export type Progress = {
  stage: Stage;
  /** The clip being worked on, where the step is about one. */
  clipId?: string;
  /** What is being done, as a person would say it: "Rendering 01-intro". One bar is shown per task. */
  task: string;
  /** From 0 to 1. */
  progress: number;
};

/** What every long-running function accepts. */
export type JobOptions = {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Told how far each step has come. */
  onProgress?: (progress: Progress) => void;
  /** Something the user should know that did not stop the work. */
  onWarning?: (message: string) => void;
};
