import { ground, rect, text, write, type Dice, type Type } from './draw.ts';
import { faceOf, SECONDS, type Camera, type Staging } from './stage.ts';

const THEMES = [
  { paper: '#1e1e1e', panel: '#2b2b2e', ink: '#d4d4d4', accent: '#6cb6ff' },
  { paper: '#fdfdfd', panel: '#e9e9ee', ink: '#24292f', accent: '#a3266f' },
];
const MOVE_SECONDS = 3.6;

const code = (dice: Dice): string => {
  const [a, b, c] = dice.words(3).toLowerCase().split(' ');
  return dice.pick([
    `const ${a} = ${b}(${c});`,
    `if (${a}) return ${b}.${c};`,
    `  ${a}.push(${b}, ${c});`,
    `// ${a} ${b} ${c}`,
  ]);
};

/** An editor in two panes. A line is typed in one of them, and then a line in the other. */
export async function editor(dice: Dice, hasWebcam: boolean): Promise<Staging> {
  const [theme, size] = [dice.pick(THEMES), dice.between(16, 24)];
  const type: Type = { size, fill: theme.ink, family: 'monospace' };
  const rows = Math.floor(960 / (1.5 * size));
  const baseline = (row: number): number => 90 + row * 1.5 * size;
  const columns = dice.pick([
    [340, 1160],
    [1160, 340],
  ]);
  const typed = columns.map((x) => ({
    x,
    row: Math.floor((rows * dice.between(10, 60)) / 100),
    words: `let ${dice.words(3).replaceAll(' ', '_')} = 42;`.slice(0, 34),
  }));
  const boxes = await Promise.all(typed.map(({ x, row, words }) => write(words, x, baseline(row), type)));
  const lines = typed.flatMap(({ x, row: blank }) =>
    Array.from({ length: rows }, (_, row) =>
      row === blank || row % 7 === 6
        ? ''
        : text(code(dice), x, baseline(row), { ...type, fill: row % 3 ? theme.ink : theme.accent }),
    ),
  );
  const files = Array.from({ length: 16 }, (_, row) =>
    text(`${dice.words(1)}.ts`, 40, baseline(row), { size: size - 2, fill: theme.ink }),
  );
  const still =
    ground(theme.paper) +
    rect({ x: 0, y: 0, width: 300, height: 1080 }, theme.panel) +
    rect({ x: 1120, y: 0, width: 3, height: 1080 }, theme.panel) +
    files.join('') +
    lines.join('');
  const camera: Camera = { host: 0, box: { x: 0, y: 810, width: 360, height: 270 } };
  return {
    height: 1080,
    under: (seconds) =>
      still +
      typed
        .map(({ x, row, words }, at) =>
          text(
            words.slice(0, Math.max(0, Math.ceil((words.length * (seconds - at * MOVE_SECONDS)) / 2.8))),
            x,
            baseline(row),
            type,
          ),
        )
        .join(''),
    cameras: hasWebcam ? [camera] : [],
    areas: ['screen'],
    // Between the two lines the camera is on its way.
    at: (seconds) => ({
      shown:
        seconds > 2.8 && seconds < MOVE_SECONDS + 0.4 ? [] : [boxes[Number(seconds > MOVE_SECONDS)]!.box],
      ...(hasWebcam && { face: faceOf(camera) }),
    }),
  };
}

/** A terminal with small type that prints a line at a time. */
export async function terminal(dice: Dice): Promise<Staging> {
  const type: Type = {
    size: dice.between(14, 20),
    fill: dice.pick(['#c8c8c8', '#5fe36a']),
    family: 'monospace',
  };
  const [first, pitch] = [dice.between(4, 20), 1.35 * type.size];
  const lines = await Promise.all(
    Array.from({ length: first + 3 * SECONDS }, (_, row) =>
      write(`[${100 + row}] ${dice.words(dice.pick([3, 4, 6]))}`, 16, 40 + row * pitch, type, 24 * type.size),
    ),
  );
  const countAt = (seconds: number): number => first + Math.floor((3 * Math.floor(seconds * 5)) / 5);
  return {
    height: 1080,
    under: (seconds) =>
      ground('#0c0c0c') +
      lines
        .slice(0, countAt(seconds))
        .map(({ svg }) => svg)
        .join(''),
    areas: ['screen'],
    at: (seconds) => ({ shown: [lines[countAt(seconds) - 1]!.box] }),
  };
}

/** A ball that rolls across a field, with nobody there. */
export function action(dice: Dice): Staging {
  const [from, to] = dice.pick([
    [dice.between(200, 500), dice.between(1300, 1700)],
    [dice.between(1400, 1700), dice.between(300, 700)],
  ]);
  const tufts = Array.from({ length: 400 }, () =>
    rect(
      {
        x: dice.between(0, 1920),
        y: dice.between(300, 1080),
        width: dice.between(10, 90),
        height: dice.between(6, 40),
      },
      dice.pick(['#3f7d35', '#579a45', '#2f6a2c']),
    ),
  );
  const xAt = (seconds: number): number => from! + ((to! - from!) * seconds) / SECONDS;
  return {
    height: 540,
    under: (seconds) =>
      `${ground('#9cc7ea')}${rect({ x: 0, y: 300, width: 1920, height: 780 }, '#4a8a3c')}${tufts.join('')}<circle cx="${xAt(seconds)}" cy="640" r="70" fill="#fff3d0"/>`,
    at: (seconds) => ({
      shown: [{ x: (xAt(seconds) - 70) / 1920, y: 570 / 1080, width: 140 / 1920, height: 140 / 1080 }],
      hidden: [{ x: xAt(seconds) < 960 ? 0.97 : 0, y: 0, width: 0.03, height: 1 }],
    }),
  };
}
