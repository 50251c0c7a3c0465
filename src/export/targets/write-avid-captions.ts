import type { Sequence } from '../sequence.ts';
import { formatTimecode } from '../timecode.ts';
import { oneLine } from './one-line.ts';
import type { Writer } from './writer.ts';

/** The text file that Media Composer's SubCap effect imports. */
export const writeAvidCaptions: Writer<Sequence> = (sequence, warn) => {
  if (sequence.captions.length === 0) warn(`${sequence.name} has no captions, so its file has none.`);
  const blocks = sequence.captions.flatMap(({ from, to, text }) => [
    `${formatTimecode(from, sequence)} ${formatTimecode(to, sequence)}`,
    // A line that starts like a comment or a tag is kept as text by a word joiner, which draws nothing.
    ...text.split('\n').map((line) => oneLine(line).replace(/^(?=[@<])/, '\u2060')),
    '',
  ]);
  const lines = [`@ ${oneLine(sequence.name)}`, '', '<begin subtitles>', ...blocks, '<end subtitles>', ''];
  // Without the byte-order mark, the text is taken to be in the system's code page.
  return `\ufeff${lines.join('\r\n')}`;
};
