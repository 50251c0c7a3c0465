import { pathToFileURL } from 'node:url';
import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import type { Size } from '../../clip/geometry/rect.ts';
import type { Asset, Sequence } from '../sequence.ts';
import { formatTimecode, isNtsc, timebase } from '../timecode.ts';
import { element, fields, type Element } from './xml.ts';

/** 29.97 is a time base of 30 that is marked NTSC. */
export const rateElement = (rate: FrameRate): Element =>
  element('rate', {}, fields({ timebase: timebase(rate), ntsc: isNtsc(rate) ? 'TRUE' : 'FALSE' }));

export const timecodeElement = ({ frame, ...counting }: Asset['timecode']): Element =>
  element(
    'timecode',
    {},
    rateElement(counting.rate),
    fields({
      string: formatTimecode(frame, counting),
      frame,
      displayformat: counting.dropFrame ? 'DF' : 'NDF',
    }),
  );

export const pictureFormat = ({ width, height }: Size, rate: FrameRate): Element =>
  element(
    'samplecharacteristics',
    {},
    rateElement(rate),
    fields({ width, height, pixelaspectratio: 'square' }),
  );

export function fileElement(asset: Asset, id: string, sequence: Sequence): Element {
  const { kind, name, timecode, channelCount } = asset;
  return element(
    'file',
    { id },
    fields({ name, pathurl: pathToFileURL(asset.file).href.replace('file:///', 'file://localhost/') }),
    rateElement(timecode.rate),
    fields({ duration: Math.round(asset.durationInFrames * (toFps(timecode.rate) / toFps(sequence.rate))) }),
    timecodeElement(timecode),
    element(
      'media',
      {},
      kind !== 'sound' && element('video', {}, pictureFormat(asset, timecode.rate)),
      channelCount > 0 && element('audio', {}, fields({ channelcount: channelCount })),
    ),
  );
}
