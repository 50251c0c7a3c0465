import { McpServer } from '@modelcontextprotocol/server';
import { VERSION } from '../../files/package-root.ts';
import type { Pipeline } from '../pipeline/start-pipeline.ts';
import type { McpSettings } from '../settings.ts';
import { answerCall } from './answer-call.ts';
import { CLIP_TOOLS } from './clip-tools.ts';
import type { BackgroundJobs } from './create-background-jobs.ts';
import { jobTools, withBackground } from './job-tools.ts';
import { RECORDING_TOOLS } from './recording-tools.ts';
import { SENTENCES_TOOL } from './sentences-tool.ts';

const INSTRUCTIONS =
  'Reelwright turns long recordings into short captioned clips. make_clips does it all, but you choose better than it does alone: call get_sentences, and pass your picks and hooks to make_clips. To edit first, call plan_clips, change the plan.json that it writes, and call render_plan. Most clients give up on a call after 60 s, so pass "background": true for any real recording, and poll get_job. Files that are up to date are not rendered again, so a call that was cut short can be repeated.';

/** The service's work as tools, on this machine's own files. */
export function createMcpServer(pipeline: Pipeline, settings: McpSettings, jobs: BackgroundJobs): McpServer {
  const server = new McpServer({ name: 'reelwright', version: VERSION }, { instructions: INSTRUCTIONS });
  const tools = [SENTENCES_TOOL, ...CLIP_TOOLS, ...RECORDING_TOOLS].map((tool) =>
    tool.isQuick ? tool : withBackground(tool, jobs),
  );
  for (const { name, description, input, isReadOnly = false, work } of [...tools, ...jobTools(jobs)]) {
    server.registerTool(
      name,
      { description, inputSchema: input, annotations: { readOnlyHint: isReadOnly } },
      (given, context) => answerCall(context, (job) => work(given, { pipeline, settings, job })),
    );
  }
  return server;
}
