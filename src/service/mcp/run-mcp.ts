import { finished } from 'node:stream/promises';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { startPipeline } from '../pipeline/start-pipeline.ts';
import type { McpSettings } from '../settings.ts';
import { checkStyles } from '../styles/check-styles.ts';
import { createBackgroundJobs } from './create-background-jobs.ts';
import { createMcpServer } from './create-mcp-server.ts';

/** Speaks the Model Context Protocol on standard input and output, until the client closes its end. */
export async function runMcp(settings: McpSettings): Promise<void> {
  await checkStyles(settings.styles);
  const jobs = createBackgroundJobs();
  const pipeline = startPipeline(console.error);
  const server = serveStdio(() => createMcpServer(pipeline, settings, jobs), {
    onerror: ({ message }) => console.error(message),
  });
  try {
    await finished(process.stdin, { writable: false });
  } finally {
    await server.close();
    await jobs.close();
    await pipeline.close();
  }
}
