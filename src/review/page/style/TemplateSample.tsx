import { Thumbnail } from '@remotion/player';
import { memo, useMemo, type ReactNode } from 'react';
import { Clip } from '../../../../compositions/Clip.tsx';
import type { Template } from '../../../../templates/template.ts';
import { frameSize } from '../../../clip/geometry/aspect.ts';
import { nearestFrame } from '../../../clip/time/timeline.ts';

type Props = {
  template: Template;
  /** A few words, each with the space before it. */
  words: string[];
  language?: string;
};

const FPS = 30;
const WORD_MS = 600;
/** Wide enough for captions at their 9:16 size, of which the card shows the middle band. */
const ASPECT = '1:1';
const SOURCE = 'sample';
/** Light enough to show dark boxes and outlines. */
const GROUND = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2" style="background:#394158"/>')}`;
const FOOTAGE = {
  [SOURCE]: {
    kind: 'still' as const,
    ...frameSize(ASPECT),
    fps: FPS,
    files: [{ src: GROUND, firstFrame: 0 }],
  },
};

/** The person's own words in a template, as the last is spoken. */
export const TemplateSample = memo(function TemplateSample({ template, words, language }: Props): ReactNode {
  const lengthMs = words.length * WORD_MS;
  const inputProps = useMemo(
    () => ({
      ...{
        id: SOURCE,
        source: SOURCE,
        language,
        silent: true,
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- Without it the type widens to string.
        aspect: ASPECT as typeof ASPECT,
        footage: FOOTAGE,
      },
      segments: [{ startMs: 0, endMs: lengthMs }],
      captions: words.map((text, index) => ({
        text,
        startMs: index * WORD_MS,
        endMs: (index + 1) * WORD_MS,
      })),
      template: template.name,
      templates: [template],
      templateOptions: { position: 'center', offsetY: 0 },
    }),
    [template, words, language],
  );
  return (
    <span className="sample" aria-hidden>
      <Thumbnail
        component={Clip}
        inputProps={inputProps}
        fps={FPS}
        durationInFrames={nearestFrame(lengthMs, FPS)}
        frameToDisplay={nearestFrame(Math.max(0.7 * WORD_MS, lengthMs - 0.3 * WORD_MS), FPS)}
        compositionWidth={frameSize(ASPECT).width}
        compositionHeight={frameSize(ASPECT).height}
        style={{ width: '100%' }}
      />
    </span>
  );
});
