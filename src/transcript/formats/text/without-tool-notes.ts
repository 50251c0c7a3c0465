/** What Meet, Teams and transcription services write among the speech, each on a line of its own. */
const NOTES = [
  /^this (?:editable )?transcript was (?:computer|auto(?:matically)?|AI)[ -]generated/i,
  /^(?:[\p{Lu}\p{Lo}(]\S* ){1,5}(?:started|stopped) transcription\.?$/u,
  /^transcribed by turboscribe\b/i,
  /^page \d+(?: of \d+)?$/i,
  /^end of (?:transcript|recording|audio|interview)\.?$/i,
];
/** These could also be said, so they count only as a file's last lines. */
const SIGNATURES = [
  /^(?:(?:this )?transcript(?:ion)? (?:was )?)?(?:transcribed|transcript(?:ion)?|generated|created|exported|powered|provided) (?:by|with|from|using) (?:https?:\S+|\S+\.(?:ai|com|io|co|fm)\b.*|[\w .]{1,30}[^.?!])$/i,
  /^(?:©|copyright (?:©|\d{4}))/i,
];
/** Meet closes with the meeting's length, in any language with a wave. Only its small print follows. */
const CLOSING = /^(?:meeting|transcription|recording) ended after \d|^\p{L}[^:]* \d\d:\d\d:\d\d[^:]*👋/iu;
/** A footer has no more lines than this. */
const FOOTER_LINES = 4;

const bare = (line: string): string => line.replace(/[*_]/g, '').replace(/^[#[( ]+|[\]) ]+$/g, '');

/** Blanks the lines that the exporting tool wrote and nobody said. */
export function withoutToolNotes(lines: string[]): string[] {
  const kept = lines.map((line) =>
    line.length < 300 && NOTES.some((note) => note.test(bare(line))) ? '' : line,
  );
  const last = kept.flatMap((line, index) => (line ? index : [])).slice(-FOOTER_LINES);
  const closing = last.find((index) => CLOSING.test(bare(kept[index]!.slice(0, 300))));
  if (closing !== undefined) return kept.slice(0, closing);
  for (const index of last.toReversed()) {
    const line = bare(kept[index]!.slice(0, 300));
    if (/^\p{Ll}/u.test(line) || !SIGNATURES.some((signature) => signature.test(line))) break;
    kept[index] = '';
  }
  return kept;
}
