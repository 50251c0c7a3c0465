import { messageOf, SetupError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { checkBrowser } from './doctor-browser.ts';
import { checkCache } from './doctor-cache.ts';
import { checkFfmpeg, checkHdr } from './doctor-media.ts';
import type { Finding } from './finding.ts';
import type { Tool } from './install-command.ts';
import { installTool } from './install-tool.ts';

export type DoctorCheck = { name: string } & Finding;
export type DoctorReport = { ok: boolean; checks: DoctorCheck[] };
export type DoctorOptions = JobOptions & {
  /** Get a missing ffmpeg or browser first, and remove damaged cache entries. On Debian, as root, that runs apt-get. */
  fix?: boolean;
};

/**
 * Checks that this machine can render clips. Without `fix`, it installs and downloads nothing.
 *
 * @example
 * const { ok, checks } = await doctor();
 * if (!ok) console.error(checks.filter((check) => check.status === 'failed'));
 */
export async function doctor({ fix = false, ...job }: DoctorOptions = {}): Promise<DoctorReport> {
  const withTool = (tool: Tool, check: (job: JobOptions) => Promise<Finding>) => async () => {
    if (fix) await installTool(tool, job);
    return check(job);
  };
  const steps: Record<string, () => Promise<Finding | undefined>> = {
    node: checkNode,
    cache: () => checkCache(fix),
    ffmpeg: withTool('ffmpeg', checkFfmpeg),
    browser: withTool('browser', checkBrowser),
    hdr: checkHdr,
  };
  const checks: DoctorCheck[] = [];
  for (const [name, check] of Object.entries(steps)) {
    const finding = await check().catch(failure);
    job.signal?.throwIfAborted();
    if (finding) checks.push({ name, ...finding });
  }
  return { ok: checks.every(({ status }) => status !== 'failed'), checks };
}

/** The last line of a SetupError is its fix. */
function failure(error: unknown): Finding {
  const lines = messageOf(error).split('\n');
  const fix = error instanceof SetupError ? lines.pop() : undefined;
  return { status: 'failed', detail: lines.join('\n'), fix };
}

async function checkNode(): Promise<Finding> {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 20 || (major === 20 && minor >= 12)) return { status: 'ok', detail: process.versions.node };
  throw new SetupError(`Node.js ${process.versions.node} is too old.\nInstall Node.js 20.12 or later.`);
}
