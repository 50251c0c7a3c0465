import type { ReactNode } from 'react';
import { Composition } from 'remotion';
import { aspectLabel, ASPECTS } from '../src/clip/geometry/aspect.ts';
import { calculateClipMetadata } from './calculate-clip-metadata.ts';
import { Clip } from './Clip.tsx';
import { clipCompositionSchema, type ClipCompositionProps } from './clip-composition-schema.ts';

/**
 * Registers a clip once for each aspect, as `Clip-9x16` and so on.
 *
 * @example
 * registerRoot(() => <ClipCompositions clip={plan.clips[0]} />);
 */
export function ClipCompositions({ clip }: { clip: Omit<ClipCompositionProps, 'aspect'> }): ReactNode {
  return ASPECTS.map((aspect) => (
    <Composition
      key={aspect}
      id={`Clip-${aspectLabel(aspect)}`}
      component={Clip}
      schema={clipCompositionSchema}
      defaultProps={{ ...clip, aspect }}
      calculateMetadata={calculateClipMetadata}
    />
  ));
}
