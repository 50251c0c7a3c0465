import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { isName } from '../../src/transcript/paging/speaker-order.ts';
import { LOWER_THIRD_DURATION_MS } from '../../src/clip/placement/place-lower-third.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { framesOf, takeAt, type Timeline } from '../../src/clip/time/timeline.ts';

/** Someone who speaks in a clip. `index` is a small number to choose a colour by. */
export type FrameSpeaker = { index: number; name?: string; title?: string };

export type Cast = { speakers: FrameSpeaker[]; speakerAt: (frame: number) => FrameSpeaker | undefined };

/** A lower third that is due as one voice ends belongs to the next. */
const HANDOVER_SECONDS = 0.3;

/** Who speaks, and when. Names come from the words' labels, or from the lower third that is due as they speak. */
export function castOf(clip: ClipProps, timeline: Timeline, pages: CaptionPage[]): Cast {
  const voices = new Map<string, FrameSpeaker>();
  for (const { speaker, speakerIndex: index } of pages) {
    if (speaker !== undefined && !voices.has(speaker))
      voices.set(speaker, { index, name: isName(speaker) ? speaker : undefined });
  }
  const speakers = [...voices.values()];
  const introductions = (clip.lowerThirds ?? []).flatMap(({ name, title, ...placed }) => {
    const due = framesOf(placed, timeline, LOWER_THIRD_DURATION_MS);
    if (!due) return [];
    const label = pages.find(({ to }) => to > due.from + HANDOVER_SECONDS * timeline.fps)?.speaker;
    const heard = label === undefined ? undefined : voices.get(label);
    let speaker = speakers.find((each) => each.name === name) ?? (heard?.name ? undefined : heard);
    if (!speaker) speakers.push((speaker = { index: speakers.length }));
    return [{ ...due, speaker: Object.assign(speaker, { name, title }) }];
  });

  // With no labels on the words, a name stays up only if nobody else is known to be there.
  const alone = speakers.length === 1 && (clip.speakers?.length ?? 0) <= 1 ? speakers[0] : undefined;
  return {
    speakers,
    speakerAt(frame) {
      const label = (takeAt(pages, frame) as CaptionPage | undefined)?.speaker;
      if (label !== undefined) return voices.get(label);
      return introductions.findLast(({ from, to }) => from <= frame && frame < to)?.speaker ?? alone;
    },
  };
}
