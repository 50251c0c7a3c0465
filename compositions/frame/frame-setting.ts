import { audiogramParts } from '../../src/clip/audiogram/audiogram-parts.ts';
import { audiogramSpans } from '../../src/clip/audiogram/audiogram-spans.ts';
import { castOf } from './cast-of.ts';
import { nearestStandard } from '../../src/clip/geometry/aspect.ts';
import type { Scene } from '../../src/clip/scene.ts';
import { clipWords } from '../../src/clip/words/clip-words.ts';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import type { FrameMoment, FrameSetting } from '../../templates/frame-props.ts';
import { levelsOf } from '../audiogram/levels-of.ts';
import { plainText } from '../layers/plain-text.ts';
import { withWordBreaks } from '../layers/with-word-breaks.ts';

export type FrameFacts = { setting: FrameSetting; momentAt: (frame: number) => FrameMoment };

/** What a template's `Frame`, `Overlay` and `areas` are told of a scene. */
export function frameSetting(scene: Scene, pages: CaptionPage[]): FrameFacts {
  const { clip, size, safeArea, timeline, footage } = scene;
  const { speakers, speakerAt } = castOf(clip, timeline, pages);
  const { coverArt, title, show } = audiogramParts(clip, footage);
  const art = coverArt === undefined ? undefined : footage[coverArt]?.files[0]?.src;
  const unseen = audiogramSpans(clip, timeline, footage);
  const levelsAt = levelsOf(scene);
  return {
    setting: {
      ...size,
      aspect: nearestStandard(scene.aspect).aspect,
      safeArea,
      durationInFrames: timeline.durationInFrames,
      clip,
      title: withWordBreaks(plainText(clip.hook?.text.trim() || title).text),
      speakers,
      captions: clipWords(clip, timeline).flatMap(({ words }) =>
        words.map(({ text, startMs, endMs }) => {
          return { text, startMs, endMs, timestampMs: (startMs + endMs) / 2, confidence: null };
        }),
      ),
    },
    momentAt: (frame) => ({
      speaker: speakerAt(frame),
      audiogram: unseen.some(({ from, to }) => from <= frame && frame < to)
        ? { coverArt: art, show, levels: levelsAt(frame) }
        : undefined,
    }),
  };
}
