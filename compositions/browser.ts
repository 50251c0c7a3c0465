// "reelwright/browser": for a React app or a Remotion project. Nothing here needs Node.
export type { Aspect } from '../src/clip/geometry/aspect.ts';
export type { Footage } from '../src/clip/footage.ts';
export { clipSchema, planSchema, type ClipProps, type Plan } from '../src/clip/schema/plan-schema.ts';
export { calculateClipMetadata } from './calculate-clip-metadata.ts';
export { Clip } from './Clip.tsx';
export { clipCompositionSchema, type ClipCompositionProps } from './clip-composition-schema.ts';
export { ClipCompositions } from './ClipCompositions.tsx';
export { ClipPlayer, type ClipPlayerProps } from './ClipPlayer.tsx';
