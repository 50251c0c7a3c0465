import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../files/package-root.ts';

const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
/** The npm test scripts have just built the command, which starts sooner and is what users run. */
const COMMAND = process.env.npm_lifecycle_event?.startsWith('test')
  ? [path.join(PACKAGE_ROOT, 'dist/src/cli/main.js')]
  : ['--import', tsx, path.join(PACKAGE_ROOT, 'src/cli/main.ts')];
type Options = { cwd?: string; env?: Record<string, string | undefined> };

/** Starts the command. `done` gives its exit status and output. */
export function startCli(args: string[], { cwd, env }: Options = {}) {
  const child = spawn(process.execPath, [...COMMAND, ...args], {
    cwd,
    env: { ...process.env, TSX_TSCONFIG_PATH: path.join(PACKAGE_ROOT, 'tsconfig.json'), ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const done = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  return { child, output, done };
}

export const runCli = (args: string[], options?: Options) => startCli(args, options).done;
