import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { languageTag } from '../text/language-tag.ts';
import { InputError } from '../errors.ts';
import { extractSubtitles, spokenLanguage } from '../media/decode/extract-subtitles.ts';
import { parseTranscript } from '../transcript/parse-transcript.ts';
import { readTranscript, type ReadOptions } from '../transcript/read-transcript.ts';
import { shiftTranscript } from '../transcript/tools/shift-transcript.ts';
import type { Transcript } from '../transcript/transcript.ts';

export type FindTranscriptOptions = ReadOptions & { media: string; transcript?: string };
export type FoundTranscript = { transcript: Transcript; file?: string };

/** Best first: those that usually have word times, then subtitles, then files that may be anything. */
const EXTENSIONS =
  'json json3 srv3 textgrid vtt srt ass ssa ttml dfxp sbv smi sami srv1 scc stl sub lrc mpl tsv csv xml txt md docx'.split(
    ' ',
  );
const MAY_BE_ANYTHING = /\.(?:json|tsv|csv|xml|txt|md|docx|stl|sub)$/i;
/** What tools put between the name and the extension, besides a language. */
const QUALIFIERS = /^(?:transcript|words|captions|subtitles|subs|auto|cc|sdh|default)$/;
/** Show notes with chapter times have far fewer words a minute than any speech. */
const FEWEST_WORDS_PER_MINUTE = 30;

/**
 * The words of a recording, in source time: from the given file, else from a file of the same name beside it,
 * else from a subtitle stream inside it. Null if there is none.
 */
export async function findTranscript({
  media,
  transcript: given,
  ...options
}: FindTranscriptOptions): Promise<FoundTranscript | null> {
  if (given !== undefined) return { transcript: await readTranscript(given, options), file: given };

  const passOver = (error: unknown, forgiven: boolean): null => {
    if (!(error instanceof InputError) || (options.strict && !forgiven)) throw error;
    options.onWarning?.(`${error.message.split('\n')[0]} It was not used as the transcript.`);
    return null;
  };
  for (const { file, language } of await filesBeside(media, options)) {
    const transcript = await readTranscript(file, options).catch((error) =>
      passOver(error, MAY_BE_ANYTHING.test(file)),
    );
    if (!transcript) continue;
    const minutes = transcript.words.at(-1)!.endMs / 60_000;
    if (transcript.format !== 'txt' || transcript.words.length >= minutes * FEWEST_WORDS_PER_MINUTE) {
      return { transcript: { language, ...transcript }, file };
    }
    options.onWarning?.(`${file} looks like notes, and was not used as the transcript.`);
  }

  const stream = await extractSubtitles(media, options);
  if (!stream) return null;
  try {
    const transcript = parseTranscript(stream.text, {
      ...options,
      name: `${media} (subtitle stream ${stream.streamIndex})`,
    });
    return {
      transcript: shiftTranscript({ language: stream.language, ...transcript }, { byMs: -stream.originMs }),
    };
  } catch (error) {
    return passOver(error, false);
  }
}

/** For talk.mp4: talk.srt, talk.mp4.srt, talk.en.vtt, talk.transcript.vtt and the like, in any case. */
async function filesBeside(
  media: string,
  { signal }: ReadOptions,
): Promise<{ file: string; language?: string }[]> {
  const fold = (name: string): string => name.normalize('NFC').toLowerCase();
  const { dir, name: stem, ext } = path.parse(media);
  const names = await readdir(dir || '.').catch(() => []);
  const found = names.sort().flatMap((name) => {
    if (!fold(name).startsWith(`${fold(stem)}.`)) return [];
    const parts = fold(name)
      .slice(fold(stem).length + 1)
      .split('.');
    const rank = EXTENSIONS.indexOf(parts.pop()!);
    const extras = parts.filter((part) => `.${part}` !== fold(ext) && !QUALIFIERS.test(part));
    const language = extras[0] && knownLanguage(extras[0]);
    return rank < 0 || extras.length > (language ? 1 : 0)
      ? []
      : [{ file: path.join(dir, name), language: language || undefined, rank }];
  });
  // A file with a language in its name may be a translation.
  const spoken =
    new Set(found.map(({ language }) => language)).size > 1 ? await spokenLanguage(media, signal) : undefined;
  const doubt = ({ file, language }: { file: string; language?: string }): number =>
    !language && !/\.(?:txt|md|docx|xml)$/i.test(file)
      ? 0
      : language && language.split('-')[0] === spoken?.split('-')[0]
        ? 1
        : language
          ? 2
          : 3;
  return found.sort((a, b) => doubt(a) - doubt(b) || a.rank - b.rank);
}

function knownLanguage(part: string): string | undefined {
  const tag = languageTag(part.replace(/-orig$/, ''));
  return tag && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tag.split('-')[0]!)
    ? tag
    : undefined;
}
