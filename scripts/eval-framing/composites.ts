import type { Composite, Layer } from './compose.ts';

const LEFT = { x: 0.25, y: 0.3, size: 0.26 };
const RIGHT = { x: 0.75, y: 0.3, size: 0.24 };

/** Two people in turn. The listener's picture stops on the frame from which they will go on. */
function inTurn(name: string, listener: Layer['is'], size: number, seconds: number[]): Composite {
  const played = [0, 0.8];
  return {
    name,
    scenes: seconds.map((length, turn) => {
      const layers = (['diner', 'orator'] as const).map((person, side): Layer => {
        const at = { ...[LEFT, RIGHT][side]!, size };
        const is = side === turn % 2 ? 'speaking' : listener;
        const layer = { person, at, is, from: played[side] };
        if (is !== 'frozen') played[side]! += length;
        // The orator's own bystander is cropped away.
        return { ...layer, width: size * (person === 'orator' ? 1.2 : 1.8) };
      });
      return { seconds: length, layers };
    }),
  };
}

const SLIDE = [
  'color=c=white',
  'drawbox=0:0:1920:150:0x203860:fill',
  ...[260, 380, 500, 620, 740].map((y, line) => `drawbox=140:${y}:${1300 - line * 130}:22:black:fill`),
].join(',');

export const COMPOSITES: Composite[] = [
  inTurn('two in turn', 'frozen', 0.25, [3, 3, 2.4, 3.2]),
  inTurn('two in turn, faces 8%', 'frozen', 0.08, [3, 3, 2.4, 3.2]),
  inTurn('two in turn, both mouths moving', 'muted', 0.25, [3.8, 3.8]),
  {
    name: 'larger silent neighbour',
    scenes: [
      {
        seconds: 8,
        layers: [
          { person: 'actor', at: { x: 0.28, y: 0.45, size: 0.5 }, is: 'muted', from: 2 },
          { person: 'diner', at: { x: 0.78, y: 0.3, size: 0.17 }, is: 'speaking', width: 0.4 },
        ],
      },
    ],
  },
  {
    name: 'one step aside',
    scenes: [
      {
        seconds: 8,
        layers: [{ person: 'diner', at: LEFT, is: 'speaking', walk: { x: 0.7, from: 3, to: 5 } }],
      },
    ],
  },
  {
    name: 'walk across a stage, face 4%',
    scenes: [
      {
        seconds: 8,
        layers: [
          {
            person: 'diner',
            at: { x: 0.2, y: 0.45, size: 0.04 },
            is: 'speaking',
            walk: { x: 0.8, from: 1, to: 8 },
          },
        ],
      },
    ],
  },
  {
    name: 'hard cuts',
    areShots: true,
    scenes: [
      { seconds: 2.04, layers: [{ person: 'diner', at: LEFT, is: 'speaking' }] },
      { seconds: 2.2, layers: [{ person: 'guest', at: RIGHT, is: 'speaking', from: 11, width: 0.25 }] },
      {
        seconds: 1.88,
        layers: [{ person: 'diner', at: { x: 0.6, y: 0.35, size: 0.38 }, is: 'speaking', from: 5, width: 1 }],
      },
      {
        seconds: 2,
        layers: [{ person: 'orator', at: { ...RIGHT, x: 0.2 }, is: 'speaking', from: 3, width: 0.28 }],
      },
    ],
  },
  {
    name: 'slides with a webcam',
    scenes: [
      {
        seconds: 4,
        ground: SLIDE,
        layers: [{ person: 'diner', at: { x: 0.89, y: 0.75, size: 0.085 }, is: 'speaking', width: 0.2 }],
      },
    ],
  },
];
