import { Player, type PlayerPropsWithoutZod, type PlayerRef } from '@remotion/player';
import { useMemo, type CSSProperties, type ReactNode, type Ref } from 'react';
import { aspectSchema, frameSize, type Aspect } from '../src/clip/geometry/aspect.ts';
import type { FootageBySource } from '../src/clip/footage.ts';
import { clipSchema, type ClipProps } from '../src/clip/schema/plan-schema.ts';
import { buildTimeline } from '../src/clip/time/timeline.ts';
import { fieldPath, validate } from '../src/clip/schema/validate.ts';
import type { Template } from '../templates/template.ts';
import { Clip } from './Clip.tsx';
import { useFootage } from './use-footage.ts';

type FromClip =
  | 'component'
  | 'lazyComponent'
  | 'inputProps'
  | 'schema'
  | 'fps'
  | 'durationInFrames'
  | `composition${string}`;

export type ClipPlayerProps = Omit<PlayerPropsWithoutZod<Record<string, unknown>>, FromClip> & {
  /** A clip of a plan. Its `source` is an address, or a path in the site's public folder. */
  clip: ClipProps;
  /** 9:16 by default. */
  aspect?: Aspect;
  /** The size, rate and files of each recording. One that is left out is probed. */
  footage?: FootageBySource;
  /** Templates of your own, which the clip names by their `name`. */
  templates?: Template[];
  showSafeArea?: boolean;
  /** Set once the recordings have been probed, or at once if `footage` describes them all. */
  ref?: Ref<PlayerRef>;
};

/**
 * Plays a clip as it will be rendered. It takes the props of Remotion's `Player` too, such as `loop`.
 *
 * @example
 * <ClipPlayer clip={plan.clips[0]} aspect="9:16" style={{ width: 360 }} />
 */
export function ClipPlayer({
  clip: given,
  aspect = '9:16',
  footage: known,
  templates,
  showSafeArea,
  style = { width: '100%' },
  errorFallback = ({ error }) => <Fault error={error} />,
  ...player
}: ClipPlayerProps): ReactNode {
  const { clip, invalid } = useMemo(() => check(given, aspect), [given, aspect]);
  const { footage, error = invalid } = useFootage(clip, known);
  const inputProps = useMemo(
    () => clip && footage && { ...clip, aspect, footage, templates, showSafeArea },
    [clip, aspect, footage, templates, showSafeArea],
  );
  const { width, height } = frameSize(invalid ? '9:16' : aspect);

  if (!inputProps) {
    const room: CSSProperties = { aspectRatio: `${width} / ${height}`, background: '#000', ...style };
    return (
      <div className={player.className} style={room} aria-busy={!error}>
        {error && errorFallback({ error })}
      </div>
    );
  }
  const { fps, durationInFrames } = buildTimeline(inputProps, inputProps.footage[inputProps.source]!.fps);
  return (
    <Player
      controls
      {...player}
      {...{ style, errorFallback, inputProps, fps, durationInFrames }}
      component={Clip}
      compositionWidth={width}
      compositionHeight={height}
    />
  );
}

function check(clip: ClipProps, aspect: Aspect): { clip?: ClipProps; invalid?: Error } {
  try {
    validate(aspectSchema, aspect, () => 'aspect');
    return { clip: validate(clipSchema, clip, (field) => fieldPath(['clip', ...field])) };
  } catch (error) {
    return { invalid: error as Error };
  }
}

/** Sized by its container, since the player scales what it shows. */
function Fault({ error }: { error: Error }): ReactNode {
  return (
    <div role="alert" style={{ containerType: 'size', width: '100%', height: '100%', background: '#000' }}>
      <p
        style={{
          margin: 0,
          padding: '6cqmin',
          font: '4.5cqmin/1.4 sans-serif',
          color: '#ffb4b4',
          whiteSpace: 'pre-line',
        }}
      >
        {error.message}
      </p>
    </div>
  );
}
