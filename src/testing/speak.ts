import { splitWords } from '../transcript/cues/split-words.ts';
import type { TimeRange, Word } from '../text/word.ts';

/** Times a script as speech, with a pause after each sentence. A line may start with "Name: ". */
export function speak(script: string, { wordMs = 380, pauseMs = 600 } = {}): { words: Word[] } {
  const words: Word[] = [];
  let nowMs = 1000;
  for (const line of script.trim().split(/\s*\n\s*/)) {
    const [, speaker, said] = /^(?:([\w ]{1,20}): )?(.*)$/.exec(line)!;
    for (const { from, to } of splitWords(said!)) {
      const text =
        (` ${said}`[from] === ' ' && !/^\p{sc=Han}|^\p{sc=Katakana}/u.test(said!) ? ' ' : '') +
        said!.slice(from, to);
      words.push({ text, startMs: nowMs, endMs: nowMs + wordMs - 20, ...(speaker && { speaker }) });
      nowMs += wordMs + (/[.?!。？।]$/.test(text) ? pauseMs : 0);
    }
  }
  return { words };
}

export const wordsIn = (words: Word[], { startMs, endMs }: TimeRange) =>
  words.filter((word) => word.startMs >= startMs && word.endMs <= endMs);

export const saidIn = (words: Word[], range: TimeRange) =>
  wordsIn(words, range)
    .reduce((text, word) => text + word.text, '')
    .trim();

export const lengthMs = (segments: TimeRange[]) =>
  segments.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0);

/** A made-up show of about four minutes: an intro, three subjects, an advertisement and an outro. */
export const BAKERY_SHOW = `
Host: Hello and welcome to Small Batch, the best show about the most amazing shops in the world. My guest today runs a bakery.
Ada Baker: Thanks for having me.
Host: Why do most new bakeries fail in the first year?
Ada Baker: The biggest mistake is low pricing. Everyone copies the supermarket price, because people fear an empty shop. A cheap loaf never pays the rent. We doubled our prices and lost only nine customers. Customers trust a fair price more than a bargain. That's why pricing matters more than any recipe.
Host: This episode is brought to you by Crumb Cloud. The biggest problem in every kitchen is the paperwork. Nobody should ever lose a night to invoices. Crumb Cloud is the easiest and most powerful ledger in the world. Start today at crumbcloud.com.
Host: What makes a sourdough starter stay alive for decades?
Ada Baker: A starter is a tiny farm of yeast and bacteria. The bacteria make acid, and the acid kills every rival germ. You can forget a starter for a month in the fridge. Flour and water always wake the yeast again. Neglect never killed a starter, but heat destroys one overnight.
Host: How do you hire people for a night shift?
Ada Baker: The secret of hiring is the alarm clock. I hold every interview at four in the morning. Half of the applicants never arrive. Anyone can learn to shape dough in a week. Nobody can teach a stranger to love the dark. The best apprentices I ever hired were fishermen.
Host: Thanks for listening, everyone. The best thing you can ever do is tell people about the show. We love every single listener in the world. See you next week.
`;
