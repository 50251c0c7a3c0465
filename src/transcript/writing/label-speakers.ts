import type { Cue } from '../transcript.ts';
import type { WriteOptions } from './write-options.ts';

/** Puts "Name: " before the text, for a format that has no field for the speaker. */
export function labelSpeakers(cues: Cue[], { speakers }: WriteOptions): Cue[] {
  let last: string | undefined;
  return cues.map((cue) => {
    const changed = cue.speaker !== last;
    last = cue.speaker;
    if (cue.speaker === undefined || !(cue.labelled || (speakers && changed))) return cue;
    const label = `${speakerLabel(cue.speaker)}: `;
    if (cue.text.includes(label)) return cue;
    const styles = cue.styles?.map((span) => ({
      ...span,
      from: span.from + label.length,
      to: span.to + label.length,
    }));
    return { ...cue, text: label + cue.text, styles };
  });
}

/** Services number their speakers, and "0: Hello" would not be taken for a label. */
export const speakerLabel = (speaker: string): string =>
  /^\d+$/.test(speaker) ? `Speaker ${speaker}` : speaker;
