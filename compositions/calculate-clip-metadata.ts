import { frameSize } from '../src/clip/geometry/aspect.ts';
import type { Size } from '../src/clip/geometry/rect.ts';
import { buildTimeline } from '../src/clip/time/timeline.ts';
import type { ClipCompositionProps } from './clip-composition-schema.ts';
import { probeFootage } from './probe-footage.ts';

type Given = { props: ClipCompositionProps };

/**
 * The size, rate and length of a clip, from its props. A recording that `footage` does not describe is probed.
 *
 * @example
 * <Composition id="Short" component={Clip} calculateMetadata={calculateClipMetadata} defaultProps={{ ...clip, aspect: '9:16' }} />
 */
export async function calculateClipMetadata({
  props,
}: Given): Promise<Given & Size & { fps: number; durationInFrames: number }> {
  const footage = await probeFootage(props, props.footage);
  const { fps, durationInFrames } = buildTimeline(props, footage[props.source]!.fps);
  return { ...frameSize(props.aspect), fps, durationInFrames, props: { ...props, footage } };
}
