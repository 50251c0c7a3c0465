import type { JobOptions } from '../../job.ts';
import type { Job } from '../jobs/job.ts';
import type { Backend } from '../open-backend.ts';
import type { Pipeline } from '../pipeline/start-pipeline.ts';
import type { Storage } from '../storage/storage.ts';
import type { Styles } from '../styles/list-styles.ts';
import type { SourceCache } from './create-source-cache.ts';

/** What a worker keeps from one task to the next. */
export type WorkerState = {
  backend: Backend;
  pipeline: Pipeline;
  sources: SourceCache;
  /** Where this worker finds the files, if not where the API says. */
  storageLocation?: string;
  /** The same for the installed styles. */
  stylesFolder?: string;
  storageOf: (job: Job) => Promise<Storage>;
  /** Besides those that a job's terms allow. */
  allowHosts: string[];
  /** Aborts when running tasks are to be given back. */
  interrupt: AbortSignal;
};

/** One attempt at a task. */
export type TaskContext = Pick<WorkerState, 'backend' | 'sources' | 'allowHosts' | 'stylesFolder'> & {
  styles: Styles;
  job: Job;
  storage: Storage;
  /** Runs an operation with this task's signal, progress and warnings, unless it is given others. */
  run: Pipeline['run'];
  /** Its signal also aborts when the attempt is over. */
  hooks: Required<JobOptions>;
  /** An empty folder, removed afterwards. */
  folder: string;
};
