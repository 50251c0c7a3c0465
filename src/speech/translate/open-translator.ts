import pLimit from 'p-limit';
import { z } from 'zod';
import type { JobOptions } from '../../job.ts';
import { ModelError } from '../../llm/model-error.ts';
import { openModel } from '../../llm/open-model.ts';
import type { TokenUsage } from '../../llm/token-usage.ts';
import { languageName } from '../language-name.ts';
import { isUntranslated } from './is-untranslated.ts';
import type { Given, Merged } from '../../options/option.ts';
import type { TRANSLATE_OPTIONS } from '../../options/translate-options.ts';

export type Line = { text: string; speaker?: string };
/** Translates lines that follow one another, and gives one text for each. */
export type Translator = (lines: Line[]) => Promise<string[]>;
export type OpenTranslatorOptions = Omit<Given<Merged<typeof TRANSLATE_OPTIONS>>, 'into' | 'bilingual'> &
  JobOptions & {
    into: string;
    /** The translation will be said aloud. */
    spoken?: boolean;
    /** Called after each piece of work, with the totals so far. */
    onUsage?: (usage: TokenUsage) => void;
  };

/** Small models lose count in longer lists. */
const BATCH = { lines: 30, characters: 4000 };
const CONTEXT_LINES = 3;
const CONCURRENCY = 4;

const replySchema = z.object({ translations: z.array(z.object({ id: z.int(), text: z.string() })) });

const instructionsFor = (into: string, spoken: boolean): string =>
  [
    `You translate ${spoken ? 'a script for dubbing' : 'subtitles'} into ${languageName(into)} (${into}).`,
    'Translate each entry of "lines", and give it back under its id. Never merge, split, skip or add entries.',
    '"before" and "after" are the neighbouring lines. They are context, and are not to be translated.',
    `Write as a native speaker would say it, in the same tone, and ${spoken ? 'so that it takes no longer to say than the original' : 'briefly enough to be read in the same time'}.`,
    'Keep line breaks, and brackets around the descriptions of sounds. Add no notes, and no names of speakers.',
    'Where a term of "glossary" occurs, use the translation given there.',
  ].join('\n');

/** Replies are cached, so a stopped job resumes for free. Fails at once if there is no key. */
export function openTranslator(options: OpenTranslatorOptions): Translator {
  const { into, spoken = false, llm, llmCommand, llmBaseUrl, signal } = options;
  const model = openModel({ model: llm, command: llmCommand, baseUrl: llmBaseUrl, signal });
  const terms = (options.glossary ?? []).map((entry) => {
    const [term = '', translation] = entry.split(/\s*[=\t]\s*/);
    return { term, translation: translation || term };
  });

  async function ask(all: Line[], from: number, to: number): Promise<string[]> {
    const lines = all.slice(from, to).map((line, index) => ({ id: index + 1, ...line }));
    const said = lines.map(({ text }) => text.toLowerCase()).join(' ');
    const textOf = (reply: z.infer<typeof replySchema>, id: number): string =>
      reply.translations.find((entry) => entry.id === id)?.text.trim() ?? '';
    try {
      const reply = await model.ask({
        name: 'translation',
        instructions: instructionsFor(into, spoken),
        data: {
          glossary: terms.filter(({ term }) => said.includes(term.toLowerCase())),
          before: all.slice(Math.max(0, from - CONTEXT_LINES), from),
          lines,
          after: all.slice(to, to + CONTEXT_LINES),
        },
        schema: replySchema,
        check: (candidate) => {
          const texts = lines.map(({ id }) => textOf(candidate, id));
          if (candidate.translations.length !== lines.length || !texts.every(Boolean))
            return `it did not hold exactly one translation for each id from 1 to ${lines.length}`;
          return isUntranslated(
            lines.map(({ text }) => text),
            texts,
            into,
            terms.map(({ term }) => term),
          )
            ? `the lines came back unchanged, and not in ${languageName(into)}`
            : undefined;
        },
      });
      return lines.map(({ id }) => textOf(reply, id));
    } catch (error) {
      const isTooMuch =
        error instanceof ModelError && ['nonsense', 'too-long', 'cut-off'].includes(error.fault);
      if (!isTooMuch || lines.length === 1) throw error;
      const middle = Math.floor((from + to) / 2);
      return [...(await ask(all, from, middle)), ...(await ask(all, middle, to))];
    }
  }

  return async (lines) => {
    const limit = pLimit(CONCURRENCY);
    let done = 0;
    const batches = batchesOf(lines).map(([from, to]) =>
      limit(async () => {
        const texts = await ask(lines, from, to);
        options.onProgress?.({
          stage: 'translate',
          task: 'Translating',
          progress: (done += texts.length) / lines.length,
        });
        return texts;
      }),
    );
    const texts = await Promise.all(batches).finally(() => limit.clearQueue());
    if (lines.length > 0) options.onUsage?.(model.usage);
    return texts.flat();
  };
}

function batchesOf(lines: Line[]): [from: number, to: number][] {
  const batches: [number, number][] = [];
  let characters = 0;
  lines.forEach(({ text }, index) => {
    const last = batches.at(-1);
    characters += text.length;
    if (last && index - last[0] < BATCH.lines && characters <= BATCH.characters) return void last[1]++;
    batches.push([index, index + 1]);
    characters = text.length;
  });
  return batches;
}
