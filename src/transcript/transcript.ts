import type { TimeRange, Word } from '../text/word.ts';

export type TranscriptFormat =
  | 'json'
  | 'srt'
  | 'vtt'
  | 'ass'
  | 'sbv'
  | 'microdvd'
  | 'mpl2'
  | 'tmp'
  | 'sami'
  | 'ttml'
  | 'scc'
  | 'stl'
  | 'srv3'
  | 'srv1'
  | 'json3'
  | 'lrc'
  | 'textgrid'
  | 'csv'
  | 'tsv'
  | 'txt';

/** Italic, bold or underline, over the characters of a cue's text from `from` up to `to`. */
export type TextStyle = { style: 'i' | 'b' | 'u'; from: number; to: number };

/** One subtitle. */
export type Cue = {
  /** Plain text, with `\n` between lines. */
  text: string;
  startMs: number;
  endMs: number;
  /** What is spoken in it: nothing, if it only describes a sound. */
  words: Word[];
  speaker?: string;
  /** The speaker's name was shown before the text, as in "Ana: Hello". */
  labelled?: boolean;
  styles?: TextStyle[];
  /** Shown at the top of the picture. */
  top?: boolean;
  /** The file's own markup and settings, written back to the same format as long as `text` is unchanged. */
  native?: { format: TranscriptFormat; text: string; markup?: string; settings?: string };
};

export type Transcript = {
  /** The spoken words in time order, with no markup, speaker labels or sound descriptions. */
  words: Word[];
  cues: Cue[];
  /** A BCP 47 tag such as "en" or "pt-BR". */
  language?: string;
  /** False where only cues were timed, and each cue's time is shared among its words by their length. */
  wordTimed: boolean;
  /** Set where a text's stamps are so far apart that its words may be far from their guessed times: the widest gap. */
  stampsApartMs?: number;
  /** Speech for which transcribing found no words. Files do not hold it. */
  unheard?: TimeRange[];
  /** Set if it began as a first pass: how its rough words are to be heard again. Files do not hold it. */
  hearing?: { model?: string; vocabulary?: string[]; language?: string };
  /** The frame rate at which its timecodes were read, if it has any. */
  fps?: number;
  /** The format it was read from. */
  format: TranscriptFormat;
  /** The styles of an ASS or WebVTT file, or the frame rate of MicroDVD or STL, written back to the same format. */
  header?: string;
};

/** The transcript with other cues, and with their words. */
export function withCues(transcript: Omit<Transcript, 'cues' | 'words'>, cues: Cue[]): Transcript {
  const ordered = cues.toSorted((a, b) => a.startMs - b.startMs);
  const words = ordered.flatMap((cue) => cue.words);
  return {
    ...transcript,
    cues: ordered,
    words: hasParallelLines(ordered) ? words : words.sort((a, b) => a.startMs - b.startMs),
  };
}

/** Lyrics shown together with their translation: sorting their words by time would shuffle the languages. */
export function hasParallelLines(cues: Cue[]): boolean {
  const parallel = cues.filter((cue, index) => {
    const last = cues[index - 1]?.words.at(-1);
    return (
      cue.startMs === cues[index - 1]?.startMs && last && last.startMs > (cue.words[0]?.startMs ?? Infinity)
    );
  });
  return parallel.length > cues.length / 3;
}
