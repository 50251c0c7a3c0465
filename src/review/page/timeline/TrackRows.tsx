import type { PointerEvent, ReactNode } from 'react';
import { frameToMs } from '../../../clip/time/timeline.ts';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { Block } from './Block.tsx';
import { Filmstrip } from './Filmstrip.tsx';
import type { Grip, Item } from './item.ts';
import type { Track } from './tracks.ts';
import type { Scale } from './use-scale.ts';

type Props = { track: Track; scale: Scale; onGrab: (item: Item, grip: Grip, event: PointerEvent) => void };

/** A clip of hours has thousands of captions. Those too thin to see or to hit are left out until it is zoomed. */
const THINNEST_PX = 2;

export function TrackRows({ track, scale, onGrab }: Props): ReactNode {
  const selected = useEditor((editor) => editor.selected);
  const { seen, pxPerFrame } = scale;
  const isSeen = ({ from, to, key }: Item): boolean =>
    key === selected || (to > seen.from && from < seen.to && (to - from) * pxPerFrame >= THINNEST_PX);
  const isFootage = track.name === 'Segments';
  return (
    <div className={isFootage ? 'track footage' : 'track'} role="group" aria-label={`${track.name} track`}>
      {track.rows.map((row, rowIndex) => {
        const drawn = row.filter(isSeen);
        const tabStop = drawn.find(({ key }) => key === selected) ?? drawn[0];
        return (
          <div key={rowIndex} className="row" data-empty={row.length === 0 ? track.empty : undefined}>
            {drawn.map((item) => (
              <Block key={item.key} {...{ item, pxPerFrame, onGrab }} isTabStop={item === tabStop}>
                {isFootage && <SegmentStrip index={row.indexOf(item)} item={item} scale={scale} />}
              </Block>
            ))}
          </div>
        );
      })}
    </div>
  );
}

function SegmentStrip({ index, item, scale }: { index: number; item: Item; scale: Scale }): ReactNode {
  const { clip, timeline, playable } = useOpenClip();
  const segment = clip.segments[index]!;
  const { source = clip.source, speed = 1, startMs, endMs } = segment;
  const footage = playable?.footage[source];
  if (!footage || footage.kind === 'still') return null;
  const sourceMs = (frame: number): number => startMs + frameToMs(frame - item.from, timeline.fps) * speed;
  return (
    <Filmstrip
      {...{ segment, source }}
      hasPicture={!footage.kind && !footage.isUnseen}
      pxPerMs={scale.pxPerFrame / frameToMs(speed, timeline.fps)}
      seen={{
        startMs: Math.max(startMs, sourceMs(scale.seen.from)),
        endMs: Math.min(endMs, sourceMs(scale.seen.to)),
      }}
    />
  );
}
