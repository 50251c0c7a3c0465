import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { DEFAULT_LLM, USUAL_CONTEXT } from '../../llm/model-defaults.ts';
import { option, variant, type Given, type Resolved } from '../option.ts';
import { must, name, phrase, wholeNumber } from '../value-schemas.ts';
import { sourceOptions } from './source.ts';

/** The language model that chooses, emphasises and translates. */
export const llmOptions = {
  llm: option(phrase, {
    help: 'Have this language model choose. The transcript is sent to it.',
    byDefault: 'on the command line, REELWRIGHT_LLM, which "none" overrides',
    flag: { value: '<model>' },
    service: true,
  }),
  llmCommand: option(z.string().trim().min(1, must('not be empty')), {
    help: 'Use a program as the model, such as "claude -p". It reads a prompt on standard input and prints the reply.',
    byDefault: 'on the command line, REELWRIGHT_LLM_COMMAND',
    flag: { value: '<command>' },
    // A project file comes with someone else's folder, and must not run a program.
    project: false,
  }),
  llmBaseUrl: option(
    z.url({ protocol: /^https?$/, ...must('be an address such as http://localhost:11434/v1') }),
    {
      help: 'An OpenAI-compatible server.',
      byDefault: 'OPENAI_BASE_URL, or OpenAI',
      flag: { value: '<url>' },
    },
  ),
  llmContext: option(wholeNumber.min(2000, must('be 2000 tokens or more')), {
    help: "The model's context in tokens, to which the transcript is split.",
    byDefault: `${USUAL_CONTEXT.server}, or ${USUAL_CONTEXT.command} for options.llmCommand`,
    flag: { value: '<tokens>' },
    service: true,
  }),
  brief: option(z.string().trim().min(1, must('not be empty')).max(2000), {
    help: 'Tell the model what you want in your own words, such as "the funniest exchanges".',
    flag: { value: '<text>' },
    service: true,
  }),
  promptOut: option(name, {
    help: 'Write a prompt to paste into any chat, and stop. The answer goes to options.picks.',
    flag: { value: '<file>' },
    path: {},
    project: false,
  }),
  picks: option(z.union([name, z.record(z.string(), z.unknown())]), {
    help: 'A file with the answer to the prompt of options.promptOut, or - for standard input.',
    flag: { value: '<file>' },
    path: { when: (text) => text !== '-' },
    project: false,
  }),
  strict: sourceOptions.strict,
};

/** For a job whose only use for a model is to translate. */
export const translatorOptions = {
  llm: variant(llmOptions.llm, {
    help: 'The language model that translates. The text is sent to it.',
    byDefault: `on the command line REELWRIGHT_LLM, or else ${DEFAULT_LLM}`,
  }),
  llmCommand: llmOptions.llmCommand,
  llmBaseUrl: llmOptions.llmBaseUrl,
};

export type LlmOptions = Given<typeof llmOptions>;
export type LlmSettings = Resolved<typeof llmOptions>;

/** Whether a model has a say in the clips, be it asked by us or by the user. */
export const usesModel = ({ llm, llmCommand, promptOut, picks }: LlmOptions): boolean =>
  Boolean(llm ?? llmCommand ?? promptOut ?? picks);

export function checkLlm(settings: LlmOptions, mode = 'clips'): void {
  const { brief, promptOut, picks } = settings;
  if (promptOut && picks) {
    throw new InputError(
      'options.promptOut and options.picks are two steps.\nWrite the prompt first, and give its answer in a second run.',
      { field: 'options.picks' },
    );
  }
  const steering = (['promptOut', 'picks', 'brief'] as const).find((key) => settings[key]);
  if (steering && (mode === 'cleanup' || mode === 'scenes')) {
    throw new InputError(
      `options.${steering} is for choosing by the words, which options.mode: "${mode}" does not do.\nLeave one of them out.`,
      { field: `options.${steering}` },
    );
  }
  if (brief && !usesModel(settings)) {
    throw new InputError(
      'options.brief needs a language model.\nGive options.llm, options.llmCommand or options.promptOut. Offline, options.about picks by subject.',
      { field: 'options.brief' },
    );
  }
}
