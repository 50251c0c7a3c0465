import type { ReactNode } from 'react';
import { Composition } from 'remotion';
import demo from '../public/demo/plan.json' with { type: 'json' };
import { planSchema } from '../src/clip/schema/plan-schema.ts';
import { calculateClipMetadata } from './calculate-clip-metadata.ts';
import { Clip } from './Clip.tsx';
import { clipCompositionSchema } from './clip-composition-schema.ts';
import { ClipCompositions } from './ClipCompositions.tsx';
import { Previews } from './previews/Previews.tsx';

// In a browser, a path is relative to the public folder and not to the plan.
const clip = { ...planSchema.parse(demo).clips[0]!, source: 'demo/demo.mp4' };
const clips = [{ clip, look: clip.template! }];

/** What `npx remotion studio` opens: the demo with every prop of `Clip` editable, and again in each template. */
export function Root(): ReactNode {
  return (
    <>
      <ClipCompositions clip={clip} />
      <Composition
        id="Audiogram"
        component={Clip}
        schema={clipCompositionSchema}
        defaultProps={{
          ...clip,
          aspect: '1:1',
          hook: null,
          lowerThirds: [],
          audiogram: { show: 'Sounds Wrong', visual: 'spectrum' },
        }}
        calculateMetadata={calculateClipMetadata}
      />
      <Previews clips={clips} />
    </>
  );
}
