import { expect, it } from 'vitest';
import { stageShot, type Actor, type Staging } from '../../testing/stage-shot.ts';
import { msOfSample } from '../shot.ts';
import { decideTurns } from './decide-turns.ts';

const LEFT = { x: 0.25, y: 0.35, size: 0.22 };
const RIGHT = { x: 0.75, y: 0.35, size: 0.22 };

function decide(actors: Actor[], staging?: Staging) {
  const shot = stageShot(actors, staging);
  const { turns, cast } = decideTurns([shot]);
  const told = turns.get(shot)!.map(({ from, subject, partners, speaker }) => ({
    at: msOfSample(shot, from) / 1000,
    face: subject?.person,
    partners: partners.map(({ person }) => person),
    speaker,
  }));
  return { turns: told, cast: Object.fromEntries(cast) };
}

const says = (speaker: string, from: number, to: number) => ({
  text: ' word',
  startMs: from * 1000,
  endMs: to * 1000,
  speaker,
});

it('goes to each speaker as they begin, and names them in the order in which they first speak', () => {
  const { turns, cast } = decide([
    { ...LEFT, speaks: [[5, 10]] },
    { ...RIGHT, speaks: [[0, 4]] },
  ]);
  expect(turns).toMatchObject([
    { at: 0, face: '2', speaker: 'A' },
    { face: '1', speaker: 'B' },
  ]);
  expect(Math.abs(turns[1].at - 5)).toBeLessThan(0.5);
  expect(cast).toEqual({ A: '2', B: '1' });
});

it('stays with the speaker through a brief "yeah"', () => {
  const speaks: Actor['speaks'] = [
    [0, 5],
    [5.6, 10],
  ];
  const { turns } = decide([
    { ...LEFT, speaks },
    { ...RIGHT, speaks: [[5, 5.6]] },
  ]);
  expect(turns).toMatchObject([{ face: '1', partners: [] }]);
});

it('is not drawn to a larger, livelier face that makes no sound', () => {
  const { turns } = decide([
    { ...LEFT, size: 0.5, chews: true },
    { ...RIGHT, size: 0.12, speaks: [[0, 10]] },
  ]);
  expect(turns).toMatchObject([{ face: '2', partners: [] }]);
});

it('makes no turn shorter than 1.5 s of a quick exchange', () => {
  const everyOtherSecond = (first: number): Actor['speaks'] =>
    [0, 2, 4, 6, 8].map((at) => [first + at, first + at + 1]);
  const { turns } = decide([
    { ...LEFT, speaks: everyOtherSecond(0) },
    { ...RIGHT, speaks: everyOtherSecond(1) },
  ]);
  const lengths = turns.map(({ at }, index) => (turns[index + 1]?.at ?? 10) - at);
  expect(Math.min(...lengths)).toBeGreaterThanOrEqual(1.5);
});

it('pairs people who talk at once', () => {
  const { turns } = decide([
    { ...LEFT, speaks: [[0, 10]] },
    { ...RIGHT, speaks: [[0, 10]] },
  ]);
  for (const { face, partners } of turns) expect([face, ...partners].sort()).toEqual(['1', '2']);
});

it("gives each of the transcript's labels its face, and none to a voice off screen", () => {
  const actors: Actor[] = [
    { ...LEFT, speaks: [[0, 4]] },
    { ...RIGHT, speaks: [[4, 8]] },
    { x: 2, y: 2, size: 0.1, speaks: [[8, 12]] },
  ];
  const words = [says('Guest', 0, 4), says('Host', 4, 8), says('Caller', 8, 12)];
  const shot = stageShot(actors, { words, seconds: 12 });
  shot.tracks.pop();
  expect(Object.fromEntries(decideTurns([shot]).cast)).toEqual({ Guest: '1', Host: '2' });
});

it('believes the lips over a label that is plainly wrong', () => {
  const { turns } = decide(
    [
      { ...LEFT, speaks: [[0, 8]] },
      { ...RIGHT, speaks: [[8, 20]] },
    ],
    { seconds: 20, words: [says('A', 0, 8), says('B', 8, 16), says('A', 16, 20)] },
  );
  expect(turns.filter(({ at }) => at > 7).map(({ face }) => face)).not.toContain('1');
});

it('has no subject where there is no face', () => {
  expect(decide([])).toEqual({ turns: [{ at: 0, partners: [] }], cast: {} });
});

it('gives listeners no label of their own, and the voice none of their faces', () => {
  const shot = stageShot([LEFT, { ...LEFT, x: 0.5 }, RIGHT, { ...RIGHT, speaks: [[0, 10]] }], {
    words: [says('A', 0, 10)],
  });
  shot.tracks.pop();
  const { turns, cast } = decideTurns([shot]);
  expect(cast.size).toBe(0);
  expect(turns.get(shot)!.map(({ speaker, isSpeaking }) => [speaker, isSpeaking])).toEqual([['A', false]]);
});

it('gives a turn to a mouth that is hidden, when the other face has the other voice', () => {
  const words = [says('A', 0, 5), says('B', 5, 10)];
  const shot = stageShot(
    [
      { ...LEFT, speaks: [[0, 5]] },
      { ...RIGHT, speaks: [[5, 10]] },
    ],
    { words },
  );
  const hidden = shot.tracks[1];
  hidden.mouth.fill(null);
  for (const scores of [hidden.lips, hidden.evidence]) scores.fill(-0.3);
  const { turns, unsure } = decideTurns([shot]);
  expect(turns.get(shot)!.map(({ subject, speaker }) => [subject?.person, speaker])).toEqual([
    ['1', 'A'],
    ['2', 'B'],
  ]);
  expect(unsure.size).toBe(0);
});

it('shows both for a remark that is too short to cut to', () => {
  const { turns } = decide(
    [
      {
        ...LEFT,
        speaks: [
          [0, 5],
          [6, 14],
        ],
      },
      {
        ...RIGHT,
        speaks: [
          [5, 6],
          [14, 20],
        ],
      },
    ],
    { seconds: 20, words: [says('A', 0, 5), says('B', 5, 6), says('A', 6, 14), says('B', 14, 20)] },
  );
  const shown = (seconds: number) => {
    const { face, partners } = turns.findLast(({ at }) => at <= seconds)!;
    return [face, ...partners].sort();
  };
  expect([2, 5.5, 10, 17].map(shown)).toEqual([['1'], ['1', '2'], ['1'], ['2']]);
});

it('shows both when neither mouth tells whose the voice is', () => {
  const shot = stageShot([LEFT, RIGHT, { ...RIGHT, speaks: [[0, 10]] }], { words: [says('A', 0, 10)] });
  shot.tracks.pop();
  expect(
    decideTurns([shot])
      .turns.get(shot)!
      .map(({ partners }) => partners.length),
  ).toEqual([1]);
});
