import type { ReactNode } from 'react';
import type { Doubt } from '../../../clip/doubts.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { frameOfSource } from '../../edits/clip-time.ts';
import { ownSegments } from '../../edits/script.ts';
import { isUnframed } from '../../edits/unframed.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { pause, seek } from '../state/playback.ts';
import { useFramingIds } from '../state/reframe.ts';
import { useHearingIds } from '../state/rehear.ts';

/** Those about a part that has been cut no longer count. */
export const doubtsOf = (clip: ClipProps): Doubt[] =>
  (clip.doubts ?? []).filter(
    ({ startMs, endMs = Infinity }) =>
      startMs === undefined ||
      ownSegments(clip).some((each) => each.startMs <= endMs && startMs < each.endMs),
  );

/** What planning was unsure of in the open clip. Each leads to its moment, and can be ticked off. */
export function Doubts(): ReactNode {
  const { clip, timeline, edit } = useOpenClip();
  const isFraming = useFramingIds().includes(clip.id);
  const isHearing = useHearingIds().includes(clip.id);
  const doubts = doubtsOf(clip).filter((doubt) => !isFraming || !isUnframed(doubt));
  if (doubts.length === 0 && !isFraming && !isHearing) return null;
  const show = ({ startMs = 0, endMs = Infinity, aspect }: Doubt): void => {
    pause();
    if (aspect) useEditor.setState({ aspect });
    seek(frameOfSource(clip, timeline, startMs, endMs) ?? 0);
  };
  const settle = (doubt: Doubt): void =>
    edit((now) => {
      const others = now.doubts?.filter((each) => each !== doubt);
      return { ...now, doubts: others?.length ? others : undefined };
    });
  return (
    <ul className="doubts" aria-label="Doubts">
      {isHearing && (
        <li role="status">
          <p>
            <span className="spinner" /> Transcribing the new words in full. You can go on editing.
          </p>
        </li>
      )}
      {isFraming && (
        <li role="status">
          <p>
            <span className="spinner" /> Looking for faces, to set the camera. You can go on editing.
          </p>
        </li>
      )}
      {doubts.map((doubt, index) => (
        <li key={index}>
          <button type="button" title="Go there" onClick={() => show(doubt)}>
            <Icon name="warning" />
            {doubt.aspect && `${doubt.aspect}: `}
            {doubt.message}
          </button>
          <Button once icon="check" label="Mark as checked" onClick={() => settle(doubt)} />
        </li>
      ))}
    </ul>
  );
}
