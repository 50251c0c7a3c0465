import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { ProcessError, runProcess, type RunOptions } from '../run-process.ts';
import { showLink } from './request-link.ts';

type Runner = (args: string[], options?: RunOptions) => ReturnType<typeof runProcess>;

/** Runs yt-dlp for a link, with this Node for the scripts that YouTube sets it, and passes each warning on once. */
export function ytDlpRunner(ytDlp: string, url: URL, { signal, onWarning }: JobOptions): Runner {
  let runtime = ['--js-runtimes', `node:${process.execPath}`];
  const shown = new Set<string>();
  const showWarnings = (stderr: string): void => {
    for (const [, text = ''] of stderr.matchAll(/^WARNING: (.+)/gm)) {
      const warning = withoutQueries(text);
      const advice = /JavaScript runtime/i.test(warning)
        ? `\nIt was given Node ${process.versions.node}, and needs 22 or later. Run Reelwright on such a Node, or install Deno.`
        : '';
      if (!shown.has(warning)) onWarning?.(`yt-dlp: ${warning}${runtime.length > 0 ? advice : ''}`);
      shown.add(warning);
    }
  };

  const run: Runner = async (args, options) => {
    try {
      const result = await runProcess(ytDlp, ['--no-playlist', ...runtime, ...args], { signal, ...options });
      showWarnings(result.stderr);
      return result;
    } catch (error) {
      if (!(error instanceof ProcessError)) throw error;
      // Versions before November 2025 run no scripts, and refuse the option.
      if (runtime.length > 0 && error.stderr.includes('no such option: --js-runtimes')) {
        runtime = [];
        return run(args, options);
      }
      showWarnings(error.stderr);
      const cause = error.stderr
        .trim()
        .split('\n')
        .at(-1)
        ?.replace(/^ERROR: /, '');
      throw new InputError(
        `${showLink(url)}: yt-dlp could not download it: ${cause}\nCheck the link, or update yt-dlp.`,
        { code: 'download_failed', cause: error },
      );
    }
  };
  return run;
}

/** A signed link's query is as good as a password. */
const withoutQueries = (text: string): string => text.trim().replace(/(https?:\/\/[^\s?]+)\?\S+/g, '$1');
