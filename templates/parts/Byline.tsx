import type { CSSProperties, ReactNode } from 'react';
import type { FrameSpeaker } from '../../compositions/frame/cast-of.ts';

type Props = { speaker?: FrameSpeaker; style?: CSSProperties };

/** A speaker's name and, more quietly, their title. It is nothing for someone whose name is not known. */
export function Byline({ speaker, style }: Props): ReactNode {
  if (!speaker?.name) return null;
  return (
    <span style={style}>
      <bdi>{speaker.name}</bdi>
      {speaker.title && (
        <span style={{ fontWeight: 500, opacity: 0.75 }}>
          {' · '}
          <bdi>{speaker.title}</bdi>
        </span>
      )}
    </span>
  );
}
