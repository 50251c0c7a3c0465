import type { Command } from 'commander';
import type { Highlight } from '../../highlights/highlight.ts';
import { formatChapters, type Chapter } from '../../transcript/chapters.ts';
import { printModelTip, printPrompt } from '../output/print-next-step.ts';
import { runJob } from '../run-job.ts';
import { HIGHLIGHTS_OPTIONS } from '../../options/highlights-options.ts';
import { parsePositive } from './subs/subs-options.ts';
import { addFlags } from '../flags/add-flags.ts';
import { readModelFlags } from '../flags/model-flags.ts';
import { readFlags, type Flags } from '../flags/read-flags.ts';

export function addHighlightsCommand(program: Command): void {
  const command = program
    .command('highlights')
    .description('rank the moments of a transcript that would make good clips')
    .argument('<transcript>', 'a transcript or subtitle file')
    .option('--encoding <name>', "the transcript's encoding, if it is guessed wrongly")
    .option('--fps <rate>', 'the frame rate of a transcript that counts frames', parsePositive)
    .option('--json', 'print one JSON object');
  addFlags(command, HIGHLIGHTS_OPTIONS)
    .addHelpText(
      'after',
      '\nExample:\n  reelwright highlights episode.srt --count 3 --max 60 --about pricing',
    )
    .action(
      async (
        file: string,
        { encoding, fps, json, ...flags }: Flags & { encoding?: string; fps?: number },
      ) => {
        const options = await readFlags(HIGHLIGHTS_OPTIONS, flags);
        const model = readModelFlags(options);
        let chapters: Chapter[] | undefined;
        const onChapters = (found: Chapter[]): void => void (chapters = found);
        const { readTranscript } = await import('../../transcript/read-transcript.ts');
        const { selectHighlights } = await import('../../highlights/select-highlights.ts');
        const highlights = await runJob(async (job) => {
          const transcript = await readTranscript(file, { encoding, fps, strict: options.strict, ...job });
          return selectHighlights(transcript, { ...options, ...model, ...job, onChapters });
        });
        if (options.promptOut) return printPrompt(options.promptOut, { json });
        const clips = highlights.map((highlight) => ({ ...highlight, files: [] }));
        if (json) console.log(JSON.stringify({ clips, failures: [], chapters }, null, 2));
        else if (clips.length > 0) console.log(highlights.map(describe).join('\n\n'));
        if (chapters && !json) console.log(`\nChapters\n${formatChapters(chapters).trimEnd()}`);
        printModelTip(flags);
      },
    );
}

function describe({
  id,
  segments,
  score,
  scoreParts,
  title,
  hook,
  reason,
  description,
  hashtags,
}: Highlight): string {
  const seconds = segments.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0) / 1000;
  const ranges = segments.map(({ startMs, endMs }) => `${clock(startMs)}-${clock(endMs)}`).join(' + ');
  const parts = Object.entries(scoreParts).map(([part, value]) => `${part.replace('C', '-c')} ${value}`);
  const rows = {
    Time: `${ranges} (${seconds.toFixed(1)} s)`,
    Title: title,
    Hook: hook,
    Score: `${score} (${parts.join(', ')})`,
    Why: reason,
    Post: [description, ...hashtags].join(' '),
  };
  // A transcript's control characters must not reach the terminal.
  const lines = Object.entries(rows).map(
    ([name, text]) => `  ${name.padEnd(6)} ${text.replace(/\p{Cc}/gu, '')}`,
  );
  return [id, ...lines].join('\n');
}

/** In a form that --range and --exclude accept. */
function clock(ms: number): string {
  const hundredths = Math.round(ms / 10);
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, '0')}`;
}
