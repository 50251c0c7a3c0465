import type { CallToolResult, ServerContext } from '@modelcontextprotocol/server';
import type { JobOptions, Progress } from '../../job.ts';

export type Answer = Record<string, unknown> & { failures?: unknown[]; warnings?: string[] };

/** A client that lets progress extend a call gives up on one that has been silent for a minute. */
const REPORT_EVERY_MS = 2000;

export const describeProgress = ({ task, progress }: Progress): string =>
  `${task}: ${Math.round(progress * 100)}%`;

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
    onProgress: (step) => (message = describeProgress(step)),
  }).finally(() => clearInterval(timer));
  const structuredContent = { ...result, warnings: [...(result.warnings ?? []), ...warnings] };
  return {
    content: [{ type: 'text', text: JSON.stringify(structuredContent) }],
    structuredContent,
    isError: Boolean(result.failures?.length) || result.status === 'failed',
  };
}
