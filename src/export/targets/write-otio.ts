import { pathToFileURL } from 'node:url';
import { toFps } from '../../clip/time/frame-rate.ts';
import { isHeard, isSeen, type Item, type Marker, type Sequence } from '../sequence.ts';

type Otio = Record<string, unknown>;
type Kind = 'Video' | 'Audio';

const object = (schema: string, fields: Otio): Otio => ({
  OTIO_SCHEMA: schema,
  name: '',
  metadata: {},
  ...fields,
});
const time = (value: number, rate: number): Otio => ({ OTIO_SCHEMA: 'RationalTime.1', rate, value });
const range = (start: number, length: number, fps: number): Otio => ({
  OTIO_SCHEMA: 'TimeRange.1',
  start_time: time(start, fps),
  duration: time(length, fps),
});

/** The format has no captions and no crop. Captions are markers of the first track, and the crop is metadata. */
export function writeOtio(sequence: Sequence): string {
  const { name, size, dropFrame, main, overlays, sounds, captions, markers } = sequence;
  const fps = toFps(sequence.rate);
  const marker = ({ from, to, name, note }: Marker, color: string): Otio =>
    object('Marker.2', { name, comment: note, color, marked_range: range(from, to - from, fps) });
  const captionMarkers = captions.map((caption) =>
    marker({ ...caption, name: caption.text, note: 'Caption' }, 'YELLOW'),
  );

  const tracks = [
    ...[main, ...overlays].map((items, index) => ({
      ...track(items, 'Video', fps),
      name: `V${index + 1}`,
      markers: index === 0 ? captionMarkers : [],
    })),
    ...[main, ...sounds]
      .filter((items) => items.some(isHeard))
      .map((items, index) => ({ ...track(items, 'Audio', fps), name: `A${index + 1}` })),
  ];
  const timeline = object('Timeline.1', {
    name,
    metadata: { reelwright: { ...size, dropFrame } },
    global_start_time: time(0, fps),
    tracks: object('Stack.1', { children: tracks, markers: markers.map((each) => marker(each, 'BLUE')) }),
  });
  return `${JSON.stringify(timeline, null, 2)}\n`;
}

function track(all: Item[], kind: Kind, fps: number): Otio {
  const items = all.filter(kind === 'Video' ? isSeen : isHeard);
  const children = items.flatMap((item, index) => {
    const { to: free = 0, tail = 0 } = items[index - 1] ?? {};
    if (item.from > free)
      return [object('Gap.1', { source_range: range(0, item.from - free, fps) }), clip(item, kind, fps)];
    const offsets = { in_offset: time(0, fps), out_offset: time(tail, fps) };
    const dissolve =
      tail > 0 ? [object('Transition.1', { transition_type: 'SMPTE_Dissolve', ...offsets })] : [];
    return [...dissolve, clip(item, kind, fps)];
  });
  return object('Track.1', { kind, children });
}

function clip(
  { asset, from, to, sourceFrame, speed, placements, channels, gainDb }: Item,
  kind: Kind,
  fps: number,
): Otio {
  const warp = speed === 0 ? 'FreezeFrame' : 'LinearTimeWarp';
  return object('Clip.1', {
    name: asset.name,
    metadata: { reelwright: kind === 'Video' ? { placements } : { channels, gainDb } },
    source_range: range(asset.origin + sourceFrame, to - from, fps),
    effects: speed === 1 ? [] : [object(`${warp}.1`, { effect_name: warp, time_scalar: speed })],
    media_reference: object('ExternalReference.1', {
      name: asset.name,
      target_url: pathToFileURL(asset.file).href,
      available_range: range(asset.origin, asset.durationInFrames, fps),
    }),
  });
}
