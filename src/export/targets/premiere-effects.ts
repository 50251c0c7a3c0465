import { decibelsToGain } from '../../clip/sound/place-sounds.ts';
import { framesPlayed, type Caption, type Item, type Placement, type Sequence } from '../sequence.ts';
import { oneLine } from './one-line.ts';
import { rateElement } from './premiere-media.ts';
import { element, fields, textElement, type Element } from './xml.ts';

type MediaType = 'video' | 'audio';
type Kind = { name: string; effectid: string; effecttype: string };

const MOTION = { name: 'Basic Motion', effectid: 'basic', effecttype: 'motion' };
const REMAP = { name: 'Time Remap', effectid: 'timeremap', effecttype: 'motion' };
const LEVEL = { name: 'Audio Levels', effectid: 'audiolevels', effecttype: 'audiolevels' };
const TEXT = { name: 'Text', effectid: 'Text', effecttype: 'generator' };
const TRANSITIONS = {
  video: { name: 'Cross Dissolve', effectid: 'Cross Dissolve', effecttype: 'transition' },
  audio: { name: 'Cross Fade (+3dB)', effectid: 'KGAudioTransCrossFade3dB', effecttype: 'transition' },
};
/** In the generator's own units. It sits below the centre by this share of the height, clear of an app's buttons. */
const CAPTION = { fontsize: 24, drop: 0.18 };

const effect = (kind: Kind, mediatype: MediaType, ...parameters: Element[]): Element =>
  element('effect', {}, fields({ ...kind, mediatype }), parameters);
const parameter = (parameterid: string, ...content: Element[]): Element =>
  element('parameter', {}, fields({ parameterid, name: parameterid }), content);
const value = (content: string | number): Element => textElement('value', content);
const point = (horiz: number, vert: number): Element => element('value', {}, fields({ horiz, vert }));
const keyframe = (when: number, content: Element): Element =>
  element('keyframe', {}, fields({ when }), content);

/** An item counts its source as it plays: at half speed, the file is twice as long. */
export function retimedRange({ asset, sourceFrame, speed, from, to, tail }: Item): {
  start: number;
  duration: number;
} {
  return speed === 0
    ? { start: sourceFrame, duration: asset.durationInFrames + to - from + tail }
    : { start: Math.round(sourceFrame / speed), duration: Math.round(asset.durationInFrames / speed) };
}

export function itemFilters(item: Item, mediatype: MediaType): Element[] {
  const effects = item.speed === 1 ? [] : [timeRemap(item, mediatype)];
  if (mediatype === 'video') effects.push(motion(item));
  else if (item.gainDb !== 0)
    effects.push(effect(LEVEL, mediatype, parameter('level', value(decibelsToGain(item.gainDb)))));
  return effects.map((each) => element('filter', {}, each));
}

/** Premiere Pro measures both against the source's own pixels, not the sequence's. */
function motion(item: Item): Element {
  const { asset, placements } = item;
  const shift = retimedRange(item).start - item.from;
  const animated = (id: string, valueOf: (placement: Placement) => Element): Element =>
    parameter(
      id,
      valueOf(placements[0]!),
      ...(placements.length > 1 ? placements.map((each) => keyframe(each.frame + shift, valueOf(each))) : []),
    );
  return effect(
    MOTION,
    'video',
    animated('scale', ({ width }) => value((100 * width) / asset.width)),
    animated('center', ({ x, y }) => point(x / asset.width, y / asset.height)),
  );
}

/** The graph maps the item's time to the file's, through its in and out points. */
function timeRemap(item: Item, mediatype: MediaType): Element {
  const { start, duration } = retimedRange(item);
  const length = item.to - item.from + item.tail;
  const graph = new Map([
    [0, 0],
    [start, item.sourceFrame],
    [start + length, item.sourceFrame + framesPlayed(item, length)],
  ]);
  if (duration > start + length) graph.set(duration, item.asset.durationInFrames);
  return effect(
    REMAP,
    mediatype,
    parameter('variablespeed', value(item.speed === 0 ? 1 : 0)),
    parameter('speed', value(item.speed * 100)),
    parameter('reverse', value('FALSE')),
    parameter('frameblending', value('FALSE')),
    parameter('graphdict', ...[...graph].map(([when, frame]) => keyframe(when, value(frame)))),
  );
}

export const transitionItem = ({ to, tail }: Item, mediatype: MediaType, { rate }: Sequence): Element =>
  element(
    'transitionitem',
    {},
    rateElement(rate),
    fields({ start: to, end: to + tail, alignment: 'start' }),
    effect(TRANSITIONS[mediatype], mediatype),
  );

/** The format has no captions, so each is a title. */
export const captionItem = ({ from, to, text }: Caption, index: number, { rate }: Sequence): Element =>
  element(
    'generatoritem',
    { id: `caption-${index + 1}` },
    fields({ name: oneLine(text), enabled: 'TRUE', duration: to - from }),
    rateElement(rate),
    fields({ start: from, end: to, in: 0, out: to - from }),
    effect(
      TEXT,
      'video',
      parameter('str', value(text)),
      parameter('fontsize', value(CAPTION.fontsize)),
      parameter('origin', point(0, CAPTION.drop)),
    ),
  );
