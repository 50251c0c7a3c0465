import { Player, type PlayerPropsWithoutZod, type PlayerRef } from '@remotion/player';
import { useCallback, useMemo, useRef, type CSSProperties, type ReactNode, type Ref } from 'react';
import { aspectSchema, frameSize, type Aspect } from '../src/clip/geometry/aspect.ts';
import type { FootageBySource } from '../src/clip/footage.ts';
import { clipSchema, type ClipProps } from '../src/clip/schema/plan-schema.ts';
import { buildTimeline } from '../src/clip/time/timeline.ts';
import { fieldPath, validate } from '../src/clip/schema/validate.ts';
import type { Template } from '../templates/template.ts';
import { Fault } from './Fault.tsx';
import { ANY_PLAYER, PLAIN_PLAYER, PLAYER_STYLE, RESET_SHEET } from './player/host-reset.ts';
import { OnFailure, PlayedClip } from './player/PlayedClip.tsx';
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

const showFault = ({ error }: { error: Error }): ReactNode => <Fault error={error} />;
const CENTERED: CSSProperties = {
  position: 'absolute',
  inset: 0,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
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
  errorFallback = showFault,
  ref,
  ...player
}: ClipPlayerProps): ReactNode {
  const { clip, invalid } = useMemo(() => check(given, aspect), [given, aspect]);
  const { footage, error = invalid } = useFootage(clip, known);
  const inputProps = useMemo(
    () => clip && footage && { ...clip, aspect, footage, templates, showSafeArea },
    [clip, aspect, footage, templates, showSafeArea],
  );
  const { width, height } = frameSize(invalid ? '9:16' : aspect);
  const playing = useRef<PlayerRef>(null);
  const share = useCallback(
    (current: PlayerRef | null) => {
      playing.current = current;
      if (typeof ref === 'function') return ref(current);
      if (ref) ref.current = current;
    },
    [ref],
  );
  const onFailure = useMemo(
    () => ({
      fallback: (failure: { error: Error }) => <div style={CENTERED}>{errorFallback(failure)}</div>,
      // As the Player does for an error that reaches it. Its ref is set later in the same commit.
      onError: (error: Error) =>
        queueMicrotask(() => {
          playing.current?.pause();
          playing.current?.dispatchError(error);
        }),
    }),
    [errorFallback],
  );

  if (!inputProps) {
    const room: CSSProperties = { aspectRatio: `${width} / ${height}`, background: '#000', ...style };
    return (
      <div className={player.className} style={room} aria-busy={!error}>
        {error && errorFallback({ error })}
      </div>
    );
  }
  const { fps, durationInFrames } = buildTimeline(inputProps, inputProps.footage[inputProps.source]!.fps);
  // Controls, posters and messages that the page draws itself keep the page's styles.
  const isPlain =
    errorFallback === showFault && !Object.keys(player).some((name) => name.startsWith('render'));
  return (
    <OnFailure value={onFailure}>
      <style href={ANY_PLAYER} precedence="default">
        {RESET_SHEET}
      </style>
      <Player
        controls
        {...player}
        {...{ errorFallback, inputProps, fps, durationInFrames }}
        ref={share}
        className={[ANY_PLAYER, isPlain && PLAIN_PLAYER, player.className].filter(Boolean).join(' ')}
        style={{ ...PLAYER_STYLE, ...style }}
        component={PlayedClip}
        compositionWidth={width}
        compositionHeight={height}
      />
    </OnFailure>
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
