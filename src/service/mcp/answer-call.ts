import type { CallToolResult, ServerContext } from '@modelcontextprotocol/server';
import type { JobOptions } from '../../job.ts';

export type Answer = Record<string, unknown> & { failures?: unknown[] };

/** Clients give up on a call that has been silent for a minute. */
const REPORT_EVERY_MS = 2000;

/** Runs a tool's work with the call's cancellation and progress, and answers with its result and warnings. */
export async function answerCall(
  { mcpReq }: ServerContext,
  work: (job: JobOptions) => Promise<Answer>,
): Promise<CallToolResult> {
  const progressToken = mcpReq._meta?.progressToken;
  const warnings: string[] = [];
  let message = 'Starting';
  // The protocol wants a number that only grows, and the total is not known until the clips are chosen.
  let progress = 0;
  function report(): void {
    if (progressToken === undefined) return;
    const params = { progressToken, progress: progress++, message };
    // A client that has gone cannot be told, and its call is aborted.
    mcpReq.notify({ method: 'notifications/progress', params }).catch(() => {});
  }

  report();
  const timer = setInterval(report, REPORT_EVERY_MS);
  const result = await work({
    signal: mcpReq.signal,
    onWarning: (warning) => warnings.push(warning),
    onProgress: ({ task, progress: part }) => (message = `${task}: ${Math.round(part * 100)}%`),
  }).finally(() => clearInterval(timer));
  const structuredContent = { ...result, warnings };
  return {
    content: [{ type: 'text', text: JSON.stringify(structuredContent) }],
    structuredContent,
    isError: Boolean(result.failures?.length),
  };
}
