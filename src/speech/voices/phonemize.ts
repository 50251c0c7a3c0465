import { InputError } from '../../errors.ts';
import { splitSentences } from '../../transcript/cues/cues-from-words.ts';
import { wordsOf } from '../align/spread-words.ts';
import { loadOptional } from '../../models/load-optional.ts';

const PACKAGE = '@echogarden/espeak-ng-emscripten';
/** Piper's voices know only Latin punctuation, and take their intonation from it. */
const MARKS: Record<string, string> = {
  '。': '.',
  '…': '.',
  '।': '.',
  '、': ',',
  '，': ',',
  '،': ',',
  '—': ',',
  '！': '!',
  '？': '?',
  '؟': '?',
};
const CLAUSE = /.+?(?:[,;:](?=\s)|[、，،—]|$)/gu;
const CLOSING_MARK = /([.,;:!?。…।、，،—！？؟])["'”’»)」』\s]*$/;

async function loadEspeak(): Promise<{
  set_voice(name: string): number;
  synthesize_ipa(text: string): { ipa: string };
}> {
  const { default: load } = await loadOptional(PACKAGE, () => import('@echogarden/espeak-ng-emscripten'));
  return new (await load()).eSpeakNGWorker();
}
let loaded: ReturnType<typeof loadEspeak> | undefined;

/** Each sentence of a text in the phonetic alphabet, with its punctuation, as Piper's voices were trained on it. */
export async function phonemize(text: string, language: string): Promise<string[]> {
  const espeak = await (loaded ??= loadEspeak());
  if (espeak.set_voice(language) !== 0)
    throw new InputError(
      `The voice speaks "${language}", which eSpeak NG does not know.\nChoose another with options.voice.`,
      { field: 'options.voice' },
    );
  // eSpeak takes control characters, brackets and tags as commands.
  const words = wordsOf(text.replace(/[\p{Cc}[\]<>]/gu, ' '));
  return splitSentences(words, Infinity).map((sentence) => {
    const clauses =
      sentence
        .map((word) => word.text)
        .join('')
        .match(CLAUSE) ?? [];
    const spoken = clauses.map((clause) => {
      const mark = CLOSING_MARK.exec(clause)?.[1] ?? '';
      // eSpeak marks a switch of language with the language's name in parentheses.
      const phonemes = espeak.synthesize_ipa(clause).ipa.replace(/\([\w-]+\)|_/g, '');
      return phonemes.replace(/\s+/g, ' ').trim() + (MARKS[mark] ?? mark);
    });
    return spoken.join(' ').normalize('NFD');
  });
}
