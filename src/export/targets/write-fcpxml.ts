import { pathToFileURL } from 'node:url';
import { takeAt } from '../../clip/time/timeline.ts';
import { assetsOf, type Asset, type Caption, type Item, type Sequence } from '../sequence.ts';
import { assetId, clipElement, localFrame, seconds } from './fcpxml-clip.ts';
import { oneLine } from './one-line.ts';
import { element, formatXml, textElement, type Element } from './xml.ts';

/** The first with captions, and one that both Final Cut Pro and DaVinci Resolve import. */
const VERSION = '1.8';
const DISSOLVE = { name: 'Cross Dissolve', uid: 'FxPlug:4731E73A-8DAC-4113-9A30-AE85B1761265' };
const CROSSFADE = { name: 'Audio Crossfade', uid: 'FFAudioTransition' };

export function writeFcpxml(sequence: Sequence): string {
  const { name, rate, size, dropFrame, durationInFrames } = sequence;
  const resources = element(
    'resources',
    {},
    element('format', { id: 'format', frameDuration: seconds(1, rate), ...size }),
    assetsOf(sequence).map((asset, index) => assetElements(asset, assetId(index), sequence)),
    sequence.main.some(({ tail }) => tail > 0) && [
      element('effect', { id: 'dissolve', ...DISSOLVE }),
      element('effect', { id: 'crossfade', ...CROSSFADE }),
    ],
  );
  const settings = {
    format: 'format',
    duration: seconds(durationInFrames, rate),
    tcStart: '0s',
    tcFormat: dropFrame ? 'DF' : 'NDF',
    audioLayout: 'stereo',
    audioRate: '48k',
  };
  const project = element('project', { name }, element('sequence', settings, spine(sequence)));
  const library = element('library', {}, element('event', { name: 'Reelwright' }, project));
  return formatXml(element('fcpxml', { version: VERSION }, resources, library));
}

function assetElements(asset: Asset, id: string, { rate }: Sequence): Element[] {
  const { kind, name, width, height, timecode, channelCount } = asset;
  const format = kind === 'video' ? `${id}-format` : undefined;
  const attributes = {
    id,
    name,
    src: pathToFileURL(asset.file).href,
    start: seconds(timecode.frame, timecode.rate),
    duration: seconds(kind === 'still' ? 0 : asset.durationInFrames, rate),
    format,
    ...(kind !== 'sound' && { hasVideo: 1 }),
    ...(channelCount > 0 && { hasAudio: 1, audioChannels: channelCount }),
  };
  // OpenTimelineIO takes an asset with no children for video, whatever it says.
  const described = element('asset', attributes, kind === 'sound' && element('metadata', {}));
  return format
    ? [element('format', { id: format, frameDuration: seconds(1, timecode.rate), width, height }), described]
    : [described];
}

/** Everything else in a project hangs from the item of the main cut on which it starts, in that item's time. */
function spine(sequence: Sequence): Element {
  const { main, overlays, sounds, captions, markers, rate } = sequence;
  const ids = new Map(assetsOf(sequence).map((asset, index) => [asset, assetId(index)]));
  // A dissolve is centred on its cut, so the cut moves to the middle of the overlap.
  const half = (item?: Item): number => Math.floor((item?.tail ?? 0) / 2);
  const cuts = main.map((item, index) => ({
    item,
    from: item.from + half(main[index - 1]),
    to: item.to + half(item),
    attached: [] as Element[],
  }));
  const attach = (frame: number, build: (time: string) => Element): void => {
    const { item, attached } = takeAt(cuts, frame);
    attached.push(build(seconds(localFrame(item, frame), rate)));
  };

  const lanes = [
    ...overlays.map((items, index) => ({ items, lane: index + 1 })),
    ...sounds.map((items, index) => ({ items, lane: -index - 1 })),
  ];
  for (const { items, lane } of lanes) {
    for (const item of items) {
      attach(item.from, (offset) =>
        clipElement(item, sequence, { ...item, ref: ids.get(item.asset)!, offset, lane }),
      );
    }
  }
  captions.forEach((caption, index) =>
    attach(caption.from, (offset) => captionElement(caption, `style-${index + 1}`, offset, sequence)),
  );
  for (const { from, to, name, note } of markers) {
    const duration = seconds(to - from, rate);
    attach(from, (start) =>
      element('marker', { start, duration, value: oneLine(name), note: oneLine(note) || undefined }),
    );
  }

  const items = cuts.map(({ item, ...cut }) => [
    clipElement(item, sequence, { ...cut, ref: ids.get(item.asset)!, offset: seconds(cut.from, rate) }),
    item.tail > 0 &&
      element(
        'transition',
        { name: DISSOLVE.name, offset: seconds(item.to, rate), duration: seconds(item.tail, rate) },
        element('filter-video', { ref: 'dissolve', name: DISSOLVE.name }),
        element('filter-audio', { ref: 'crossfade', name: CROSSFADE.name }),
      ),
  ]);
  return element('spine', {}, items);
}

function captionElement(
  { from, to, text }: Caption,
  style: string,
  offset: string,
  sequence: Sequence,
): Element {
  const { rate, overlays, language = 'en' } = sequence;
  const role = `iTT?captionFormat=ITT.${language}`;
  return element(
    'caption',
    { lane: overlays.length + 1, offset, duration: seconds(to - from, rate), name: oneLine(text), role },
    element('text', { placement: 'bottom' }, textElement('text-style', text, { ref: style })),
    element(
      'text-style-def',
      { id: style },
      element('text-style', { fontColor: '1 1 1 1', backgroundColor: '0 0 0 1' }),
    ),
  );
}
