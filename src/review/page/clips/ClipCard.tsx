import { memo, useEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { buildTimeline, frameToMs } from '../../../clip/time/timeline.ts';
import { moveClip } from '../../edits/clips.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { InlineEditor } from '../controls/InlineEditor.tsx';
import { onKeys } from '../controls/on-keys.ts';
import { startDrag } from '../controls/start-drag.ts';
import { Still } from '../controls/Still.tsx';
import { timeText } from '../../time-text.ts';
import { useWindowKeys } from '../controls/use-window-keys.ts';
import { editClip, editDraft, selectClip, useEditor } from '../state/editor.ts';
import { doubtsOf } from './Doubts.tsx';
import { toggleDropped } from './toggle-dropped.ts';
import { toTrackMs } from '../../../clip/tracks/track-time.ts';

/** A length in whole seconds is the same at any frame rate. */
const ANY_FPS = 100;

/** `rank` counts from 0. A dropped clip has none. */
export const ClipCard = memo(function ClipCard({
  clip,
  rank,
}: {
  clip: ClipProps;
  rank?: number;
}): ReactNode {
  const isOpen = useEditor(({ clipId }) => clipId === clip.id);
  const [isRenaming, setRenaming] = useState(false);
  const [isDragged, setDragged] = useState(false);
  const card = useRef<HTMLLIElement>(null);
  const title = clip.title || clip.id;
  const doubtCount = doubtsOf(clip).length;
  const moveTo = (index: number, gesture?: string): void =>
    editDraft((draft) => moveClip(draft, clip.id, index), gesture);

  useWindowKeys(isOpen ? { F2: () => setRenaming(true) } : {});
  useEffect(() => {
    if (!isOpen) return;
    card.current!.scrollIntoView({ block: 'nearest' });
    if (document.activeElement?.matches('.clip-card')) card.current!.focus();
  }, [isOpen]);

  const drag = (down: PointerEvent): void => {
    const places = [...card.current!.parentElement!.children].map((each) => each.getBoundingClientRect());
    startDrag(down, {
      onMove(_, { clientY }) {
        setDragged(true);
        moveTo(places.filter(({ bottom }) => bottom < clientY).length, 'reorder');
      },
      onEnd: () => setDragged(false),
    });
  };
  const rename = (text: string | undefined): void => {
    setRenaming(false);
    const typed = text?.trim();
    if (typed && typed !== title) editClip(clip.id, (now) => ({ ...now, title: typed }));
    card.current!.focus();
  };

  return (
    <li
      ref={card}
      className={isDragged ? 'clip-card dragged' : 'clip-card'}
      tabIndex={0}
      aria-label={title}
      aria-current={isOpen}
      onClick={() => selectClip(clip.id)}
      onPointerDown={drag}
      onKeyDown={(event) =>
        event.target === card.current &&
        onKeys({
          Enter: () => selectClip(clip.id),
          Delete: () => toggleDropped(clip.id),
          'Alt+ArrowUp': () => moveTo((rank ?? 0) - 1),
          'Alt+ArrowDown': () => moveTo((rank ?? 0) + 1),
        })(event)
      }
    >
      <Thumbnail clip={clip} />
      <div className="clip-about">
        {isRenaming ? (
          <InlineEditor label="Title" text={title} onDone={rename} />
        ) : (
          <h3 dir="auto" onDoubleClick={() => setRenaming(true)}>
            {title}
          </h3>
        )}
        <p className="clip-facts">
          {rank !== undefined && <span>#{rank + 1}</span>}
          {clip.score !== undefined && (
            <span className="score" title="Score">
              {Number(clip.score.toFixed(2))}
            </span>
          )}
          <span>{timeText(frameToMs(buildTimeline(clip, ANY_FPS).durationInFrames, ANY_FPS))}</span>
        </p>
      </div>
      {doubtCount > 0 && (
        <p className="clip-doubts">
          <Icon name="warning" />
          {doubtCount} {doubtCount === 1 ? 'thing' : 'things'} to check
        </p>
      )}
      {clip.reason && (
        <p className="clip-reason" dir="auto">
          {clip.reason}
        </p>
      )}
      <div className="clip-actions" onClick={(event) => event.stopPropagation()}>
        <Button icon="pencil" label="Rename" shortcut="F2" onClick={() => setRenaming(true)} />
        <Button
          icon={rank === undefined ? 'plus' : 'trash'}
          label={rank === undefined ? 'Keep' : 'Drop'}
          shortcut="D"
          once
          onClick={() => toggleDropped(clip.id)}
        />
      </div>
    </li>
  );
});

/** From the middle of the first segment, on its subject. It moves in whole seconds, so a trim fetches few. */
function Thumbnail({ clip }: { clip: ClipProps }): ReactNode {
  const { startMs, endMs, source = clip.source, crop = clip.crop } = clip.segments[0]!;
  const atMs = Math.round((startMs + endMs) / 2000) * 1000;
  const { x = 0.5, track } = crop?.findLast((keyframe) => keyframe.atMs <= atMs) ?? {};
  const camera = source === clip.source ? clip.tracks?.find(({ id }) => id === track) : undefined;
  return (
    <div className="clip-thumbnail">
      <Icon name="film" />
      <Still
        source={camera?.source ?? source}
        atMs={Math.max(0, toTrackMs(camera ?? {}, atMs))}
        style={{ translate: `clamp(-100% + 100cqw, 50cqw - ${x * 100}%, 0px)` }}
      />
    </div>
  );
}
