import { z } from 'zod';
import { splitIntoParts } from '../../llm/split-into-parts.ts';
import type { Model } from '../../llm/open-model.ts';
import type { KeyLine } from './find-key-lines.ts';
import { LOOKS, type Stress } from './looks.ts';

/** The rest of the context is for the instructions and the reply. */
const LINES_SHARE = 0.5;

const replySchema = z.object({
  effects: z.array(
    z.object({
      sentence: z.number().describe('The number of the sentence'),
      look: z.enum(Object.keys(LOOKS) as [Stress['look']]),
    }),
  ),
});

const instructions = (most: number): string =>
  [
    'You edit short videos of people talking. "sentences" are numbered lines from one, each with the second at which it starts.',
    `Choose up to ${most} that deserve a visual stress, the most deserving first and at least ten seconds apart. Choose fewer, or none, rather than weak ones.`,
    'Give each a look. Most should be "zoom".',
    ...Object.entries(LOOKS).map(([name, { use }]) => `${name}: ${use}`),
  ].join('\n');

/** The lines that a model would stress, its best first. Fails with a `ModelError`. */
export async function proposeEffects(model: Model, lines: KeyLine[], most: number): Promise<Stress[]> {
  const numbered = lines.map(({ fromMs, text }, at) => ({
    at,
    startMs: fromMs,
    text: `[${at}] ${Math.round(fromMs / 1000)}s ${text}`,
  }));
  const ranked: (Stress & { rank: number })[] = [];
  for (const part of splitIntoParts(numbered, model.contextTokens * LINES_SHARE, 0)) {
    const isKnown = ({ sentence }: { sentence: number }): boolean => part.some(({ at }) => at === sentence);
    const { effects } = await model.ask({
      name: 'effects',
      instructions: instructions(Math.ceil((most * part.length) / lines.length)),
      data: { sentences: part.map(({ text }) => text) },
      schema: replySchema,
      check: (reply) =>
        reply.effects.length > 0 && !reply.effects.some(isKnown)
          ? 'it names none of the sentences'
          : undefined,
    });
    effects
      .filter(isKnown)
      .forEach(({ sentence, look }, rank) => ranked.push({ ...lines[sentence]!, look, rank }));
  }
  return ranked.sort((a, b) => a.rank - b.rank);
}
