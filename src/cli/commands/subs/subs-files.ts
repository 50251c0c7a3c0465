import { statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../errors.ts';
import { checkTextTarget } from '../../../files/check-text-target.ts';
import { checkSize } from '../../../files/read-text.ts';
import { writeWhole } from '../../../files/write-whole.ts';
import type { JobOptions } from '../../../job.ts';
import { formatTranscript, outputFormat, type OutputFormat } from '../../../transcript/format-transcript.ts';
import { FORMATS } from '../../../transcript/formats/formats.ts';
import { MAX_TRANSCRIPT_BYTES } from '../../../transcript/limits.ts';
import { parseTranscript } from '../../../transcript/parse-transcript.ts';
import { readTranscript } from '../../../transcript/read-transcript.ts';
import type { Transcript } from '../../../transcript/transcript.ts';
import { wordAsFlags } from '../../output/word-as-flags.ts';
import { runJob } from '../../run-job.ts';
import type { SubsFlags } from './subs-options.ts';

type Job = Required<JobOptions>;
/** Several results become numbered files. */
type Tool = (
  transcript: Transcript,
  job: Job,
  file: string,
) => Transcript | Transcript[] | Promise<Transcript>;

/** What most `subs` commands do: reads each file, applies the tool, and writes the result. */
export async function transformFiles(
  files: string[],
  flags: SubsFlags,
  tool: Tool,
  { several = files.length > 1 } = {},
): Promise<void> {
  const write = subsWriter(files, flags, several);
  await forEachFile(files, flags, async (transcript, job, file) => {
    const result = await tool(transcript, job, file);
    if (!Array.isArray(result)) return write(result, file, job);
    for (const [index, part] of result.entries()) {
      const number = String(index + 1).padStart(String(result.length).length, '0');
      if (part.cues.length > 0) await write(part, file, job, `.${number}`);
      else job.onWarning(`${file}: part ${number} has no cues, and was not written.`);
    }
  });
}

/** One bad file among several is reported, and the others are still done. */
export async function forEachFile(
  files: string[],
  flags: SubsFlags,
  work: (transcript: Transcript, job: Job, file: string) => Promise<void> | void,
): Promise<void> {
  let failures = 0;
  for (const file of files) {
    try {
      const stdin = file === '-' ? await readStdin() : undefined;
      await runJob(async (job) => {
        const options = {
          encoding: flags.encoding,
          strict: flags.strict,
          fps: flags.fps,
          wordsPerMinute: flags.wpm,
          allowWordless: true,
          ...job,
        };
        const transcript = stdin
          ? parseTranscript(stdin, { ...options, name: 'standard input' })
          : await readTranscript(file, options);
        await work(transcript, job, file);
      });
    } catch (error) {
      if (files.length === 1 || !(error instanceof InputError)) throw error;
      console.error(wordAsFlags(error.message));
      process.exitCode = ++failures === files.length ? 2 : 1;
    }
  }
}

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    checkSize((size += chunk.length), {
      name: 'standard input',
      kind: 'transcript',
      maxBytes: MAX_TRANSCRIPT_BYTES,
    });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function statOf(file: string): { id: string; isFolder: boolean; isFile: boolean } | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    return { id: `${stats.dev}:${stats.ino}`, isFolder: stats.isDirectory(), isFile: stats.isFile() };
  } catch {
    return undefined;
  }
}

/** Checks the flags before any work is done, and returns the function that writes each result. */
export function subsWriter(
  inputs: string[],
  flags: SubsFlags,
  several: boolean,
): (transcript: Transcript, input: string, job: Job, suffix?: string) => Promise<void> {
  const { to, out, fps, speakers, style, profile } = flags;
  const existing = out === undefined ? undefined : statOf(out);
  if (several && (out === undefined || existing?.isFolder === false)) {
    throw new InputError('This makes several files.\nName a folder for them with --out.');
  }
  const isFolder = several || existing?.isFolder || /[\\/]$/.test(out ?? '');
  if (existing && !existing.isFolder && !existing.isFile) {
    throw new InputError(
      `--out ${out} is not a file or a folder.\nLeave --out off to write to standard output.`,
    );
  }
  const named = to ?? (out && !isFolder ? path.extname(out) || undefined : undefined);
  const asked = named === undefined ? undefined : outputFormat(named);
  const inputIds = new Set(inputs.map((file) => statOf(file)?.id));
  const written = new Set<string>();

  return async (transcript, input, { onWarning }, suffix = '') => {
    if (transcript.cues.length === 0)
      throw new InputError(`${input}: no cues are left.\nCheck the times against the file's own.`);
    const own: OutputFormat =
      transcript.format === 'srv1' || transcript.format === 'json3' ? 'srv3' : transcript.format;
    const format = asked ?? own;
    // A file that stays in its format keeps the times it had.
    const stays = format === own && to === undefined;
    const stamped =
      stays &&
      transcript.wordTimed &&
      (/^[ct]sv$/.test(format) || transcript.cues.some(({ words }) => words.length > 1));
    const { timestamps = stays, wordTimes = stamped || undefined } = flags;
    const content = formatTranscript(transcript, {
      format,
      fps,
      speakers,
      style,
      profile,
      timestamps,
      wordTimes,
      onWarning,
    });
    if (out === undefined) {
      if (typeof content !== 'string' && process.stdout.isTTY)
        throw new InputError('EBU STL is not text.\nName a file with --out.');
      process.stdout.write(content);
      return;
    }
    const stem = input === '-' ? 'subtitles' : path.parse(input).name;
    const target = isFolder ? path.join(out, `${stem}${suffix}.${FORMATS[format].extensions[0]}`) : out;
    const id = statOf(target)?.id;
    if (id && inputIds.has(id))
      throw new InputError(`${target} is an input, and would be overwritten.\nGive --out another path.`);
    if (written.has(target))
      throw new InputError(
        `${input} would overwrite ${target}, made from another input.\nRename one, or do them apart.`,
      );
    await checkTextTarget(target);
    written.add(target);
    await writeWhole(target, content).catch((error: NodeJS.ErrnoException) => {
      throw new InputError(
        `${target} cannot be written (${error.code}).\nGive --out a path that you may write to.`,
        { cause: error },
      );
    });
    if (isFolder) console.log(target);
  };
}
