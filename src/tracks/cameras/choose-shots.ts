import { mean, rolling, runsOf } from '../../numbers/statistics.ts';
import type { TimeRange } from '../../text/word.ts';
import { talkedMs, type Talk } from '../microphones/label-by-microphone.ts';

/** Who has the floor: one speaker, several in crosstalk, or nobody if no one is heard in the range. */
export type Floor = TimeRange & { speakers: string[] };

const STEP_MS = 100;
/** A remark shorter than this is a "yeah", and is not cut to. */
const SHORTEST_REMARK_MS = 900;
/** No shot is shorter, and crosstalk must last this long to get a split screen. */
const SHORTEST_SHOT_MS = 1500;
/** Pauses up to about this long do not end someone's part in crosstalk. */
const PAUSE_MS = 400;
/** The camera cuts this long before the first word, as an operator would. */
const LEAD_MS = 100;

/** Divides a range into shots by who is talking. In a pause the last speaker keeps the floor. */
export function chooseShots(talk: Talk, range: TimeRange): Floor[] {
  const steps = Math.max(1, Math.ceil((range.endMs - range.startMs) / STEP_MS));
  const msOf = (step: number): number => Math.min(range.endMs, range.startMs + step * STEP_MS);
  const ids = [...talk.keys()];
  const talking = ids.map((id) => {
    const heard = Array.from({ length: steps }, (_, step) =>
      Number(talkedMs(talk.get(id)!, { startMs: msOf(step) + LEAD_MS, endMs: msOf(step + 1) + LEAD_MS }) > 0),
    );
    const near = rolling(heard, PAUSE_MS / STEP_MS, mean).map(
      (share, step) => share > 0.5 || heard[step] === 1,
    );
    for (const { value, from, to } of runsOf(near))
      if (value && (to - from) * STEP_MS < SHORTEST_REMARK_MS) near.fill(false, from, to);
    return near;
  });

  const heard = Array.from({ length: steps }, (_, step) =>
    ids.flatMap((_, at) => (talking[at]![step] ? at : [])).join(),
  );
  let last = heard.find(Boolean) ?? '';
  const states = heard.map((now) => (last = now || last));
  // A shot that is too short goes to the one after it, which is who took the floor.
  const runs = runsOf(states);
  const isShort = ({ from, to }: { from: number; to: number }): boolean =>
    (to - from) * STEP_MS < SHORTEST_SHOT_MS;
  for (let index = 0; index < runs.length; index++) {
    const first = index;
    while (runs[index] && isShort(runs[index]!)) index++;
    if (index === first) continue;
    const flurry = { from: runs[first]!.from, to: runs[index - 1]!.to };
    const everyone = [...new Set(runs.slice(first, index).flatMap(({ value }) => value.split(',')))].sort();
    const isExchange = (flurry.to - flurry.from) * STEP_MS >= 2 * SHORTEST_SHOT_MS;
    const neighbour = (runs[index] ?? runs[first - 1])?.value;
    states.fill(isExchange ? everyone.join() : (neighbour ?? everyone.join()), flurry.from, flurry.to);
  }
  return runsOf(states).map(({ value, from, to }) => ({
    startMs: msOf(from),
    endMs: msOf(to),
    speakers: value.split(',').flatMap((at) => (at ? ids[Number(at)]! : [])),
  }));
}
