import { z } from 'zod';
import type { JobOptions } from '../../job.ts';
import type { Pipeline } from '../pipeline/start-pipeline.ts';
import type { McpSettings } from '../settings.ts';
import type { Answer } from './answer-call.ts';

export type Call = { pipeline: Pipeline; settings: McpSettings; job: JobOptions };

export type Tool<Input extends z.ZodObject = z.ZodObject> = {
  name: string;
  description: string;
  input: Input;
  isReadOnly?: boolean;
  /** It never takes long, so it cannot be started as a job. */
  isQuick?: boolean;
  work(input: z.output<Input>, call: Call): Promise<Answer>;
};

/** Lets `work` see the type of its own input. */
export const defineTool = <Input extends z.ZodObject>(tool: Tool<Input>): Tool => tool;

export const sourceField = z.string().min(1).describe('The recording: a path, or a link to the file.');
export const transcriptField = z.string().min(1).describe('Subtitles or a transcript in any common format.');
/** An object, never a string: the library would take that for a path. */
export const picksField = z
  .looseObject({ transcriptId: z.string().optional(), clips: z.array(z.record(z.string(), z.unknown())) })
  .describe('Your own choice of clips, with their hooks and posts, in the form that get_sentences asks for.');
