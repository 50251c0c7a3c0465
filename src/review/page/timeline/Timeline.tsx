import './timeline.css';
import { useMemo, type CSSProperties, type PointerEvent, type ReactNode } from 'react';
import { buildTimeline, frameToMs } from '../../../clip/time/timeline.ts';
import { momentAt, segmentFrames } from '../../edits/clip-time.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { startDrag } from '../controls/start-drag.ts';
import { useWindowKeys } from '../controls/use-window-keys.ts';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { pause, seek, usePlayback } from '../state/playback.ts';
import { Inspector } from './Inspector.tsx';
import type { Grip, Item } from './item.ts';
import { Ruler } from './Ruler.tsx';
import { TrackRows } from './TrackRows.tsx';
import { buildTracks } from './tracks.ts';
import { Transport } from './Transport.tsx';
import { MARGIN_PX, useScale } from './use-scale.ts';

/** A drag snaps from this far away, and from at least half a word's length, so that it never ends inside one. */
const SNAP_PX = 10;
const LEAST_SNAP_MS = 300;

export function Timeline(): ReactNode {
  const open = useOpenClip();
  const { clip, timeline, edit } = open;
  const tracks = useMemo(() => buildTracks(open), [open]);
  const scale = useScale(timeline.durationInFrames);
  const { pxPerFrame, frameAt, zoomBy } = scale;
  const selected = useEditor((editor) => editor.selected);
  const playing = usePlayback(({ frame }) => momentAt(clip, timeline, frame).segment);
  const items = tracks.flatMap(({ rows }) => rows.flat());
  const inspected = items.find(({ key }) => key === selected) ?? items[playing]!;
  useWindowKeys({ '+': () => zoomBy(2), '=': () => zoomBy(2), '-': () => zoomBy(0.5) });

  const scrub = (down: PointerEvent): void => {
    useEditor.setState({ selected: undefined });
    seek(frameAt(down.clientX));
    startDrag(down, { onMove: (_, { clientX }) => seek(frameAt(clientX)) });
  };

  const grab = (item: Item, grip: Grip, down: PointerEvent): void => {
    const msPerPx = frameToMs(1, timeline.fps) / pxPerFrame;
    const trimmed = item.key.startsWith('segments') && grip !== 'body' ? items.indexOf(item) : undefined;
    useEditor.setState({ selected: item.key });
    // Trimming a segment's start moves all that follows, so the view holds on to the clip's end instead.
    scale.hold(trimmed !== undefined && grip === 'start' ? 'end' : 'start');
    startDrag(down, {
      onMove({ x }, { altKey }) {
        if (!item.grips.includes(grip)) return;
        const dragged = item.drag(grip, x * msPerPx, altKey ? 0 : Math.max(LEAST_SNAP_MS, SNAP_PX * msPerPx));
        pause();
        edit(() => dragged, 'drag');
        if (trimmed === undefined) return;
        const { from, to } = segmentFrames(buildTimeline(dragged, timeline.fps))[trimmed]!;
        seek(grip === 'start' ? from : to - 1);
      },
      onEnd(hasMoved) {
        scale.hold(undefined);
        if (hasMoved) return;
        useEditor.setState({ ...item.shows });
        seek(frameAt(down.clientX));
      },
    });
  };

  return (
    <section className="timeline" aria-label="Timeline">
      <div className="toolbar">
        <Transport />
        <span className="spacer" />
        <Inspector key={inspected.key} item={inspected} isSelected={inspected.key === selected} />
        <Button icon="minus" label="Zoom out" shortcut="−" onClick={() => zoomBy(0.5)} />
        <Button icon="plus" label="Zoom in" shortcut="+" onClick={() => zoomBy(2)} />
      </div>
      <div className="tracks">
        <div className="track-names" aria-hidden>
          {tracks.map(({ name, icon, rows }) => (
            <div key={name} style={{ '--rows': rows.length } as CSSProperties}>
              <Icon name={icon} /> {name}
            </div>
          ))}
        </div>
        <div className="track-box" ref={scale.box} tabIndex={-1} onPointerDown={scrub}>
          <div
            className="sheet"
            style={{
              marginInline: `${scale.originPx}px ${MARGIN_PX}px`,
              width: timeline.durationInFrames * pxPerFrame,
            }}
          >
            <Ruler seen={scale.seen} fps={timeline.fps} pxPerFrame={pxPerFrame} />
            {tracks.map((track) => (
              <TrackRows key={track.name} track={track} scale={scale} onGrab={grab} />
            ))}
            <Playhead pxPerFrame={pxPerFrame} />
          </div>
        </div>
      </div>
    </section>
  );
}

function Playhead({ pxPerFrame }: { pxPerFrame: number }): ReactNode {
  return <div className="playhead" style={{ translate: usePlayback(({ frame }) => frame) * pxPerFrame }} />;
}
