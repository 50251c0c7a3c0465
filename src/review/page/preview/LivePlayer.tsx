import type { PlayerRef } from '@remotion/player';
import { useCallback, useEffect, type ReactNode } from 'react';
import { ClipPlayer } from '../../../../compositions/ClipPlayer.tsx';
import type { Aspect } from '../../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { catchUp, joinPlayback } from '../state/playback.ts';

type Props = {
  clip: ClipProps;
  aspect: Aspect;
  /** It has the sound, and the others keep in step with it. */
  leads?: boolean;
  showSafeArea?: boolean;
};

const FILL = { width: '100%', height: '100%' };

/** The composition that is rendered, on the page's playhead. */
export function LivePlayer({ clip, aspect, leads = false, showSafeArea }: Props): ReactNode {
  const { footage, templates } = useOpenClip().playable!;
  const join = useCallback(
    (player: PlayerRef | null) => (player ? joinPlayback(player, leads) : undefined),
    [leads],
  );
  // A seek that came with an edit reached the player while it still had the old length.
  useEffect(catchUp, [clip]);
  return (
    <ClipPlayer
      {...{ clip, aspect, footage, templates, showSafeArea }}
      ref={join}
      style={FILL}
      loop
      controls={false}
      spaceKeyToPlayOrPause={false}
      initiallyMuted={!leads}
      numberOfSharedAudioTags={0}
      browserMediaControlsBehavior={{ mode: 'do-nothing' }}
    />
  );
}
