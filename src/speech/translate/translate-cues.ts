import { needsSpace } from '../../text/normalize-words.ts';
import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import { joinLines, wrapLines } from '../../transcript/cues/wrap-lines.ts';
import { blankUnspoken, isSpoken } from '../../transcript/reading/blank-unspoken.ts';
import type { Cue } from '../../transcript/transcript.ts';
import { spreadWords, wordsOf } from '../align/spread-words.ts';
import type { Line, Translator } from './open-translator.ts';
import { shareText } from './share-text.ts';

/** Text with no punctuation is still cut somewhere: at a pause, or after this many cues. */
const SENTENCE = { pauseMs: 2000, cues: 6 };
const LINE_LENGTH = 42;

/** The same cues at the same times, translated. A sentence over several cues is translated whole and shared out again. */
export async function translateCues(cues: Cue[], translate: Translator): Promise<Cue[]> {
  const sentences = findSentences(cues.filter(({ text }) => /\p{L}/u.test(text)));
  const translations = await translate(sentences.map(lineOf));
  const texts = new Map<Cue, string | undefined>();
  sentences.forEach((sentence, index) => {
    const pieces = shareText(
      translations[index]!,
      sentence.map(({ text }) => text.length),
    );
    sentence.forEach((cue, place) => texts.set(cue, pieces?.[place]));
  });
  // Where a sentence came back with fewer words than it has cues, each cue is translated alone.
  const left = [...texts.keys()].filter((cue) => texts.get(cue) === undefined);
  (await translate(left.map((cue) => lineOf([cue])))).forEach((text, index) => texts.set(left[index]!, text));
  return cues.map((cue) => (texts.has(cue) ? withText(cue, texts.get(cue)!) : cue));
}

const isDialogue = ({ text }: Cue): boolean => /\n\s*[-–—]/.test(text);

function findSentences(cues: Cue[]): Cue[][] {
  const sentences: Cue[][] = [];
  for (const cue of cues) {
    const sentence = sentences.at(-1) ?? [];
    const last = sentence.at(-1);
    const continues =
      last &&
      sentence.length < SENTENCE.cues &&
      [last, cue].every((each) => each.words.length > 0 && !isDialogue(each)) &&
      last.speaker === cue.speaker &&
      cue.startMs - last.endMs < SENTENCE.pauseMs &&
      !endsSentence(last.words.at(-1)!.text);
    if (continues) sentence.push(cue);
    else sentences.push([cue]);
  }
  return sentences;
}

function lineOf(sentence: Cue[]): Line {
  const texts = sentence.map((cue) => (isDialogue(cue) ? cue.text : joinLines(cue.text)));
  return {
    text: texts.reduce((a, b) => a + (needsSpace(a, b) ? ' ' : '') + b),
    speaker: sentence[0]!.speaker,
  };
}

function withText(cue: Cue, given: string): Cue {
  const text = isDialogue(cue)
    ? given.replace(/\s*\n\s*/g, '\n')
    : wrapLines(given.replace(/\s+/g, ' '), LINE_LENGTH).join('\n');
  const spoken = cue.words.length > 0 ? wordsOf(blankUnspoken(joinLines(text)), cue.speaker) : [];
  return {
    ...cue,
    text,
    words: spreadWords(
      spoken.filter((word) => isSpoken(word.text.trim())),
      [cue],
    ),
    // A style on some of the words has no place in another language.
    styles: cue.styles
      ?.filter(({ from, to }) => from === 0 && to === cue.text.length)
      .map((style) => ({ ...style, to: text.length })),
  };
}
