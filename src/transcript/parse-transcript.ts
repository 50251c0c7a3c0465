import { stripVTControlCharacters } from 'node:util';
import { decodeText, tidyText } from '../files/decode-text.ts';
import { checkSize } from '../files/read-text.ts';
import type { BinaryFormat, TextFormat } from './formats/format.ts';
import { FORMATS } from './formats/formats.ts';
import { MAX_PARTS, MAX_TRANSCRIPT_BYTES } from './limits.ts';
import { docxText } from './reading/docx-text.ts';
import type { ReadContext, Reading } from './reading/draft.ts';
import { finishReading } from './reading/finish-reading.ts';
import { createReadContext } from './reading/read-context.ts';
import type { Transcript, TranscriptFormat } from './transcript.ts';

export type ParseOptions = {
  /** What messages call the transcript. */
  name?: string;
  /** Such as "windows-1250". Detected by default. */
  encoding?: string;
  /** Make a broken cue an error instead of a warning. */
  strict?: boolean;
  /** The frame rate of a file that counts frames and does not state one. */
  fps?: number;
  /** That of the recording, which timecodes are read at if they allow it and `fps` is not given. */
  recordingFps?: number;
  /** The caller times the words by the speech or warns, so stamps that are far apart need no warning here. */
  allowSparse?: boolean;
  /** The caller transcribes the words of a first pass again, so they need no warning here. */
  allowRough?: boolean;
  /** The pace at which to time plain text that has no times. */
  wordsPerMinute?: number;
  /** Accept a file whose cues only describe sounds. */
  allowWordless?: boolean;
  onWarning?: (message: string) => void;
};

const HEAD_LENGTH = 16_384;
const ENTRIES = Object.entries(FORMATS) as [TranscriptFormat, TextFormat | BinaryFormat][];

/**
 * Reads a transcript or subtitles from memory. The format is recognised by the content.
 *
 * @example
 * const { words } = parseTranscript('1\n00:00:01,000 --> 00:00:02,000\nHello there\n');
 */
export function parseTranscript(content: string | Uint8Array, options: ParseOptions = {}): Transcript {
  const name = options.name ?? 'the transcript';
  checkSize(content.length, { name, kind: 'transcript', maxBytes: MAX_TRANSCRIPT_BYTES });
  const context = createReadContext({ ...options, name });
  for (const key of ['fps', 'wordsPerMinute'] as const) {
    const value = options[key] ?? 1;
    if (!(value >= 1 && value <= 1000)) context.fail(`${key} is ${value}`, 'Give a number from 1 to 1000.');
  }
  const [format, reading] = read(content, context, options);
  const transcript = finishReading(reading, format, context);
  context.finish();
  if (transcript.stampsApartMs && !options.allowSparse) {
    context.warn(
      `its stamps are up to ${Math.round(transcript.stampsApartMs / 1000)} s apart, so the times of the words between them are guesses. ` +
        'To time them by the speech, run "reelwright subs sync --align" on it.',
    );
  }
  const rough = options.allowRough ? 0 : transcript.words.filter((word) => word.rough).length;
  if (rough > 0) {
    context.warn(
      `${rough} of its ${transcript.words.length} words are from a quick first pass, and may be wrong. ` +
        'For accurate ones, run "reelwright transcribe" on the recording.',
    );
  }
  if ((options.allowWordless ? transcript.cues : transcript.words).length === 0) {
    context.fail(
      `it was read as ${format}, and has no spoken words`,
      'Check that it is the right file, and that it is complete.',
    );
  }
  return transcript;
}

function read(
  content: string | Uint8Array,
  context: ReadContext,
  options: ParseOptions,
): [TranscriptFormat, Reading] {
  for (const [name, format] of ENTRIES) {
    if (typeof content !== 'string' && 'detectBytes' in format && format.detectBytes(content)) {
      return [name, format.readBytes(content, context)];
    }
  }
  const plain = typeof content === 'string' ? content : (docxText(content, context) ?? content);
  const decoded =
    typeof plain === 'string'
      ? tidyText(plain)
      : decodeText(plain, { ...options, name: context.name, kind: 'transcript' });
  const text = withoutFence(withoutColours(decoded));
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  for (const [name, format] of ENTRIES) {
    if (head && 'detect' in format && format.detect(head)) {
      checkParts(text, name === 'json' || name === 'json3' ? '{[' : '\n<', context);
      return [name, format.read(text, context)];
    }
  }
  return context.fail(
    head ? 'this is not a transcript in any format that Reelwright reads' : 'it has nothing but white space',
    'Export it as SRT, WebVTT or JSON. docs/formats.md lists the other formats.',
  );
}

/** Recognisers colour words by confidence in a terminal, and the codes stay in a file that the output was sent to. */
const withoutColours = (text: string): string =>
  text.includes('\x1b') ? stripVTControlCharacters(text) : text;

/** Text copied from a chat comes in a Markdown code fence. Its lines keep their numbers. */
const withoutFence = (text: string): string =>
  text.trimStart().startsWith('```') ? text.replace(/^```\w*[ \t]*$/gm, '') : text;

/** A file under the size limit could still hold so many tiny parts that they would fill the memory. */
function checkParts(text: string, marks: string, context: ReadContext): void {
  let parts = 0;
  for (const mark of marks) {
    for (let at = text.indexOf(mark); at >= 0 && parts <= MAX_PARTS; at = text.indexOf(mark, at + 1)) parts++;
  }
  if (parts > MAX_PARTS) {
    context.fail(
      `it has more than the limit of ${MAX_PARTS / 1e6} million lines, tags or JSON objects`,
      'Split it into several files.',
    );
  }
}
