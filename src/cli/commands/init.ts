import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { InputError } from '../../errors.ts';
import { BRAND_FILE, type Answers } from '../../jobs/init/format-project.ts';
import type { Question } from '../../jobs/init/questions.ts';
import { Interrupted } from '../run-job.ts';

const OF_BRAND_KIT = ['template', 'accent', 'logo'];

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('ask a few questions, and write reelwright.yaml and a brand kit for a show')
    .option('-y, --yes', 'ask nothing, and take the usual answers')
    .option('--schemas', 'write only the JSON Schemas for editors, as after an update')
    .addHelpText('after', '\nExample:\n  reelwright init && reelwright clip episodes')
    .action(async ({ yes, schemas }: { yes?: boolean; schemas?: boolean }) => {
      const { writeProject, writeSchemas } = await import('../../jobs/init/write-project.ts');
      if (schemas) return console.log((await writeSchemas()).join('\n'));
      const { findProject } = await import('../../jobs/read-project.ts');
      const present = findProject();
      if (present)
        throw new InputError(`${present} is already here.\nEdit it, or delete it to start again.`, {
          code: 'would_overwrite',
        });
      const { QUESTIONS } = await import('../../jobs/init/questions.ts');
      const hasKit = existsSync(BRAND_FILE);
      if (hasKit) console.error(`${BRAND_FILE} is already here, and gives the look.`);
      const questions = QUESTIONS.filter(({ name }) => !hasKit || !OF_BRAND_KIT.includes(name));
      console.log((await writeProject(await ask(questions, !yes))).join('\n'));
      console.error('Next, run "reelwright clip" on a recording, a folder of them or a podcast feed.');
    });
}

/** Answers may be piped in, a line each. Once the input ends, the rest take their usual ones. */
async function ask(questions: Question[], listens: boolean): Promise<Answers> {
  const input = listens ? createInterface({ input: process.stdin, output: process.stderr }) : undefined;
  const lines = input?.[Symbol.asyncIterator]();
  let [isOpen, isStopped] = [listens, false];
  input?.on('close', () => (isOpen = false));
  input?.on('SIGINT', () => {
    isStopped = true;
    input.close();
  });

  async function answerTo(question: Question): Promise<unknown> {
    if (isOpen) {
      input!.setPrompt(`${question.text} [${question.usual ?? 'none'}] `);
      input!.prompt();
    }
    const typed = ((await lines?.next())?.value as string | undefined)?.trim();
    if (isStopped) throw new Interrupted('SIGINT');
    const answer = (!question.usual && /^(?:no?|none)$/i.test(typed ?? '') ? '' : typed) || question.usual;
    try {
      return answer && (await question.read(answer));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!process.stdin.isTTY) throw new InputError(`${question.text} ${error.message}`, { cause: error });
      console.error(error.message);
      return answerTo(question);
    }
  }

  try {
    const answers: Record<string, unknown> = {};
    for (const question of questions) answers[question.name] = await answerTo(question);
    return answers as Answers;
  } finally {
    input?.close();
  }
}
