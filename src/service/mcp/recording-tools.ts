import path from 'node:path';
import { z } from 'zod';
import { captionJobOptions, dubJobOptions } from '../jobs/job-options.ts';
import { inputOf } from '../jobs/job-request.ts';
import { checkPlace } from './check-place.ts';
import { localizeRequest } from './localize-request.ts';
import { defineTool, sourceField, transcriptField, type Tool } from './tool.ts';

const files = {
  source: sourceField,
  out: z.string().min(1).describe('The file to write. Its extension chooses the format.'),
};

/** The tools that work on a whole recording. */
export const RECORDING_TOOLS: Tool[] = [
  defineTool({
    name: 'caption_video',
    description: 'Caption a whole recording, or with options.overlay write the captions alone.',
    input: z.strictObject({
      ...files,
      transcript: transcriptField.optional(),
      options: captionJobOptions.omit({ format: true }).prefault({}),
    }),
    async work({ out: file, ...given }, call) {
      const out = await checkPlace(file, ['out'], call.settings.root);
      const request = await localizeRequest(
        { kind: 'caption', ...given },
        { baseDir: '.', out: path.dirname(out) },
        call,
      );
      return call.pipeline.run('caption', { ...inputOf(request), out }, call.job);
    },
  }),
  defineTool({
    name: 'dub_video',
    description: "Speak a transcript's lines over a recording, each in its own time.",
    input: z.strictObject({
      ...files,
      transcript: transcriptField,
      options: dubJobOptions.omit({ format: true }).prefault({}),
    }),
    async work({ out: file, ...given }, call) {
      const out = await checkPlace(file, ['out'], call.settings.root);
      const request = await localizeRequest(
        { kind: 'dub', ...given },
        { baseDir: '.', out: path.dirname(out) },
        call,
      );
      return call.pipeline.run('dub', { ...inputOf(request), transcript: request.transcript, out }, call.job);
    },
  }),
];
