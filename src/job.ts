export type Progress = {
  /** What is being done, as a person would say it: "Rendering 01-intro". One bar is shown per task. */
  task: string;
  /** From 0 to 1. */
  progress: number;
};

/** What every long-running function accepts. */
export type JobOptions = {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Something the user should know that did not stop the work. */
  onWarning?: (message: string) => void;
};
