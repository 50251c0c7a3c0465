import type { ReactNode } from 'react';
import demo from '../public/demo/plan.json' with { type: 'json' };
import { planSchema } from '../src/clip/schema.ts';
import { ClipCompositions } from './ClipCompositions.tsx';
import { Previews } from './studio/Previews.tsx';

// In a browser, a path is relative to the public folder and not to the plan.
const clip = { ...planSchema.parse(demo).clips[0]!, source: 'demo/demo.mp4' };
const clips = [{ clip }];

/** What `npm run studio` opens: the demo with every prop of `Clip` editable, and again in each template. */
export function Root(): ReactNode {
  return (
    <>
      <ClipCompositions clip={clip} />
      <Previews clips={clips} />
    </>
  );
}
