import { assetsOf, isHeard, isSeen, type Item, type Sequence } from '../sequence.ts';
import { oneLine } from './one-line.ts';
import { captionItem, itemFilters, retimedRange, transitionItem } from './premiere-effects.ts';
import { fileElement, pictureFormat, rateElement, timecodeElement } from './premiere-media.ts';
import { element, fields, formatXml, type Element } from './xml.ts';

/** The picture is strand 0, and each channel of sound is one more. */
type Strand = number;
type TrackWriter = (items: Item[], strand: Strand) => Element[];

const hasStrand = (item: Item | undefined, strand: Strand): boolean =>
  item !== undefined && (strand === 0 ? isSeen(item) : strand <= item.channels.length);

/** Final Cut Pro 7's XML, which is what Premiere Pro imports. */
export function writePremiere(sequence: Sequence): string {
  const { name, rate, main, overlays, sounds, captions, markers, durationInFrames } = sequence;
  const write = trackWriter(sequence);
  const video = element(
    'video',
    {},
    element('format', {}, pictureFormat(sequence.size, rate)),
    [main, ...overlays].map((items) => element('track', {}, write(items, 0))),
    captions.length > 0 &&
      element(
        'track',
        {},
        captions.map((caption, index) => captionItem(caption, index, sequence)),
      ),
  );
  const audio = element(
    'audio',
    {},
    [main, ...sounds].map((items) => soundTracks(items, write)),
  );
  const root = element(
    'sequence',
    { id: 'sequence-1' },
    fields({ name, duration: durationInFrames }),
    rateElement(rate),
    timecodeElement({ ...sequence, frame: 0 }),
    element('media', {}, video, audio),
    markers.map(({ name, note, from, to }) =>
      element('marker', {}, fields({ name: oneLine(name), comment: note, in: from, out: to })),
    ),
  );
  return formatXml(element('xmeml', { version: 4 }, root));
}

/** The format has a track for each channel. Premiere Pro joins a pair that is marked as one again. */
function soundTracks(items: Item[], write: TrackWriter): Element[] {
  const count = items.filter(isHeard).reduce((most, { channels }) => Math.max(most, channels.length), 0);
  return Array.from({ length: count }, (_, index) => {
    const pair = {
      currentExplodedTrackIndex: index,
      totalExplodedTrackCount: 2,
      premiereTrackType: 'Stereo',
    };
    return element('track', count === 2 ? pair : {}, write(items, index + 1));
  });
}

function trackWriter(sequence: Sequence): TrackWriter {
  const { main, overlays, sounds, rate } = sequence;
  const numbers = new Map([main, ...overlays, ...sounds].flat().map((item, index) => [item, index + 1]));
  const idOf = (item: Item, strand: Strand): string => `clipitem-${numbers.get(item)}-${strand}`;
  const assets = assetsOf(sequence);
  const described = new Set<string>();
  // A file is described where it is first used, and named by its id after that.
  const fileOf = ({ asset }: Item): Element => {
    const id = `file-${assets.indexOf(asset) + 1}`;
    if (described.has(id)) return element('file', { id });
    described.add(id);
    return fileElement(asset, id, sequence);
  };

  return (items, strand) =>
    items.flatMap((item, index) => {
      if (!hasStrand(item, strand)) return [];
      const mediatype = strand === 0 ? 'video' : 'audio';
      const fadesIn = hasStrand(items[index - 1], strand) && items[index - 1]!.tail > 0;
      const fadesOut = hasStrand(items[index + 1], strand) && item.tail > 0;
      const { duration, start } = retimedRange(item);
      const strands = Array.from({ length: item.channels.length + 1 }, (_, each) => each).filter((each) =>
        hasStrand(item, each),
      );
      const clip = element(
        'clipitem',
        {
          id: idOf(item, strand),
          premiereChannelType: strand > 0 && item.channels.length === 2 ? 'stereo' : undefined,
        },
        fields({ name: item.asset.name, enabled: 'TRUE', duration }),
        rateElement(rate),
        // An edge inside a transition is -1, and the source's range covers the whole overlap.
        fields({ start: fadesIn ? -1 : item.from, end: fadesOut ? -1 : item.to }),
        fields({ in: start, out: start + item.to - item.from + (fadesOut ? item.tail : 0) }),
        fileOf(item),
        strand > 0 &&
          element('sourcetrack', {}, fields({ mediatype, trackindex: item.channels[strand - 1] })),
        itemFilters(item, mediatype),
        strands.length > 1 &&
          strands.map((each) => element('link', {}, fields({ linkclipref: idOf(item, each) }))),
      );
      return fadesOut ? [clip, transitionItem(item, mediatype, sequence)] : [clip];
    });
}
