import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { splitPrompt } from '../../llm/question.ts';
import { refuseField } from '../faults.ts';
import { selectJobOptions } from '../jobs/job-options.ts';
import { checkPlace } from './check-place.ts';
import { clipInput, planForCall } from './plan-for-call.ts';
import { defineTool, sourceField, type Call } from './tool.ts';

/** Clients cut or refuse a result of over about 25,000 tokens. */
const PAGE_BYTES = 50_000;

const input = clipInput.omit({ picks: true }).extend({
  source: sourceField.optional(),
  page: z.int().min(1).default(1).describe('A long transcript comes in pages.'),
});

/** Hands the calling assistant the question that any other model would get. */
export const SENTENCES_TOOL = defineTool({
  name: 'get_sentences',
  description:
    'Get the numbered sentences of a recording or transcript, to choose the clips and write their hooks yourself, which gives the best clips. With options.range, get the words of those ranges to write texts for.',
  input,
  async work({ page, ...given }, call) {
    const { instructions, data } = splitPrompt(await promptFor(given, call));
    const pages = inPages((data.sentences ?? []) as string[]);
    if (page > pages.length) throw refuseField(['page'], `is ${page}, but the last page is ${pages.length}.`);
    const tools = given.source ? 'make_clips or plan_clips' : 'find_highlights, make_clips or plan_clips';
    return {
      ...(page === 1 && { instructions }),
      ...data,
      ...(data.sentences !== undefined && { sentences: pages[page - 1] }),
      page,
      pages: pages.length,
      next:
        page < pages.length
          ? `Call get_sentences again with page ${page + 1} before you choose.`
          : `Pass your JSON object as "picks" to ${tools}, with the same files and options.`,
    };
  },
});

const promptFor = ({ source, ...given }: Omit<z.output<typeof input>, 'page'>, call: Call): Promise<string> =>
  withWorkFolder(async (folder) => {
    const promptOut = path.join(folder, 'prompt.txt');
    if (source) await planForCall({ ...given, source, promptOut }, call);
    else if (!given.transcript) throw refuseField(['source'], 'is missing.\nGive it, or a transcript.');
    else if (given.options.range)
      throw refuseField(['options', 'range'], 'needs the recording.\nGive source.');
    else {
      const transcript = await checkPlace(given.transcript, ['transcript'], call.settings.root);
      const options = selectJobOptions.strip().parse(given.options);
      await call.pipeline.run('highlights', { ...options, transcript, promptOut }, call.job);
    }
    return readFile(promptOut, 'utf8');
  });

function inPages(sentences: string[]): string[][] {
  const pages: string[][] = [[]];
  let used = 0;
  for (const sentence of sentences) {
    if (used > PAGE_BYTES) {
      pages.push([]);
      used = 0;
    }
    pages.at(-1)!.push(sentence);
    used += Buffer.byteLength(sentence);
  }
  return pages;
}
