import { toFps } from '../../clip/time/frame-rate.ts';
import { pad } from '../../transcript/clock.ts';
import { framesPlayed, isHeard, isSeen, type Item, type Sequence } from '../sequence.ts';
import { formatTimecode, type Counting } from '../timecode.ts';
import { oneLine } from './one-line.ts';
import type { Writer } from './writer.ts';

const MOST_EVENTS = 999;
/** The reel of a source that is a file, which editors then find by its name in the comments. */
const REEL = 'AX'.padEnd(8);

/** The third and fourth sound tracks have no code, and are named on a line of their own. */
const MICROPHONE_TRACKS = ['A', 'A2', 'NONE', 'NONE'];

/** An item of the main cut, with the one before it, or of a microphone, counted from 0. */
type Edit = { item: Item; before?: Item; microphone?: number };

const frameCodeMode = ({ dropFrame }: Counting): string => `FCM: ${dropFrame ? 'DROP' : 'NON-DROP'} FRAME`;

export const writeEdl: Writer<Sequence> = (sequence, warn) => {
  const { name, main, markers, sounds, microphones } = sequence;
  if (microphones > MICROPHONE_TRACKS.length)
    warn(
      `${name} has ${microphones} microphones, and an EDL holds only the first ${MICROPHONE_TRACKS.length}.`,
    );
  const edits: Edit[] = [
    ...main.map((item, index) => ({ item, before: main[index - 1] })),
    ...sounds
      .slice(0, Math.min(microphones, MICROPHONE_TRACKS.length))
      .flatMap((items, microphone) => items.map((item) => ({ item, microphone }))),
  ].sort((a, b) => a.item.from - b.item.from);
  if (edits.length > MOST_EVENTS)
    warn(`${name} has ${edits.length} events, and some editors read only ${MOST_EVENTS} from an EDL.`);
  const events = edits.flatMap((edit, index) => {
    const { item, before, microphone } = edit;
    if (before?.tail && !dissolveInto(item, before)) {
      warn(
        `${name}: event ${index + 1} has other tracks than the one before it, so their dissolve is a cut.`,
      );
    }
    const counting = sourceCounting(item, sequence);
    const last = edits[index - 1]?.item;
    const changesMode = counting.dropFrame !== (last ? sourceCounting(last, sequence) : sequence).dropFrame;
    const locators = markers
      .filter(({ from }) => microphone === undefined && item.from <= from && from < item.to)
      .map((marker) => `* LOC: ${formatTimecode(marker.from, sequence)} BLUE    ${oneLine(marker.name)}`);
    return [
      '',
      ...(changesMode ? [frameCodeMode(counting)] : []),
      ...event(edit, index, sequence),
      ...locators,
    ];
  });
  return [`TITLE: ${oneLine(name)}`, frameCodeMode(sequence), ...events, ''].join('\r\n');
};

/** A list has one rate, so a source at another is counted as the sequence is. */
const sourceCounting = ({ asset }: Item, sequence: Sequence): Counting =>
  toFps(asset.timecode.rate) === toFps(sequence.rate) ? asset.timecode : sequence;

/** The length of the dissolve, which an event can make only on tracks that both sources have. */
const dissolveInto = (item: Item, before?: Item): number =>
  before && channelsOf(before) === channelsOf(item) ? before.tail : 0;

function event({ item, before, microphone }: Edit, index: number, sequence: Sequence): string[] {
  const tracks = microphone === undefined ? channelsOf(item) : MICROPHONE_TRACKS[microphone]!;
  const sourceAt = (each: Item, played: number): string =>
    formatTimecode(each.asset.origin + each.sourceFrame + played, sourceCounting(each, sequence));
  const line = (edit: string, source: string[], record: number[]): string =>
    [
      `${pad(index + 1, 3)}  ${REEL} ${tracks.padEnd(5)} ${edit.padEnd(8)}`,
      ...source,
      ...record.map((frame) => formatTimecode(frame, sequence)),
    ].join(' ');

  const source = [sourceAt(item, 0), sourceAt(item, Math.max(1, framesPlayed(item, item.to - item.from)))];
  const dissolve = dissolveInto(item, before);
  const lines = [line(dissolve ? `D    ${pad(dissolve, 3)}` : 'C', source, [item.from, item.to])];
  if (before && dissolve) {
    // A dissolve opens with a cut of no length, to where the outgoing source has got to.
    const reached = sourceAt(before, framesPlayed(before, before.to - before.from));
    lines.unshift(line('C', [reached, reached], [item.from, item.from]));
  }
  if (microphone !== undefined && tracks === 'NONE') lines.push(`AUD  ${microphone + 1}`);
  if (item.speed !== 1) {
    const fps = (item.speed * toFps(sequence.rate)).toFixed(1).padStart(5, '0');
    // OpenTimelineIO refuses a semicolon on this line. The FCM line already says how it is counted.
    lines.push(`M2   ${REEL}       ${fps}                ${source[0]!.replace(';', ':')}`);
  }
  const names =
    before && dissolve
      ? [`* FROM CLIP NAME: ${before.asset.name}`, `* TO CLIP NAME: ${item.asset.name}`]
      : [`* FROM CLIP NAME: ${item.asset.name}`];
  return [
    ...lines,
    ...[...names, `* FROM FILE: ${item.asset.file}`].map((comment) => comment.replace(/\p{Cc}/gu, ' ')),
  ];
}

function channelsOf(item: Item): string {
  if (!isHeard(item)) return isSeen(item) ? 'V' : 'NONE';
  const isStereo = item.channels.length > 1;
  if (isSeen(item)) return isStereo ? 'AA/V' : 'B';
  return isStereo ? 'AA' : 'A';
}
