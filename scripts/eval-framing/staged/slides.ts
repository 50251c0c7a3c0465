import type { Rect } from '../../../src/clip/geometry/rect.ts';
import { drawn, ground, rect, text, write, type Dice, type Written } from './draw.ts';
import { faceOf, inFractions, type Camera, type Staging } from './stage.ts';

const THEMES = [
  { paper: '#ffffff', ink: '#1c1c1c', accent: '#1f5fbf' },
  { paper: '#f6f0e2', ink: '#3a2f25', accent: '#c2452d' },
  { paper: '#14213d', ink: '#f2f2f2', accent: '#fca311' },
  { paper: 'url(#fade)', ink: '#ffffff', accent: '#7fe0c8' },
];
const FADE =
  '<linearGradient id="fade" x2="1" y2="1"><stop stop-color="#2b1a5e"/><stop offset="1" stop-color="#0d6470"/></linearGradient>';
const TURN_SECONDS = 3.6;

type Page = { svg: string; lines: Written[]; chart?: Rect };

async function page(
  dice: Dice,
  theme: (typeof THEMES)[number],
  family: string,
  hasChart: boolean,
): Promise<Page> {
  const [left, size] = [dice.between(90, 180), dice.between(hasChart ? 34 : 44, hasChart ? 44 : 54)];
  const title = await write(dice.words(3), left, 170, { size: 66, fill: theme.accent, family }, 1000);
  const lines = await Promise.all(
    Array.from({ length: dice.pick([3, 4, 5]) }, (_, at) =>
      write(
        `• ${dice.words(9)}`,
        left,
        320 + at * 1.9 * size,
        { size, fill: theme.ink, family },
        hasChart ? 720 : 1300,
      ),
    ),
  );
  const chart = hasChart ? { x: 1020, y: 270, width: dice.between(460, 640), height: 420 } : undefined;
  const bars = chart
    ? Array.from({ length: 5 }, (_, at) => {
        const height = at === 4 ? chart.height : dice.between(80, chart.height);
        return rect(
          {
            x: chart.x + (at * chart.width) / 5,
            y: chart.y + chart.height - height,
            width: chart.width / 6.5,
            height,
          },
          theme.accent,
        );
      }).concat(rect({ ...chart, y: chart.y + chart.height, height: 3 }, theme.ink))
    : [];
  const footer = text(dice.words(3), left, 1050, { size: 20, fill: theme.ink, family });
  return {
    svg: FADE + ground(theme.paper) + drawn([title, ...lines]) + bars.join('') + footer,
    lines,
    chart,
  };
}

/** Two slides, one with a chart, shown alone or with a webcam in a box or a bubble. */
export async function slides(dice: Dice, webcam: 'box' | 'bubble' | 'none'): Promise<Staging> {
  const [theme, family] = [dice.pick(THEMES), dice.pick(['sans-serif', 'serif'])];
  const pages = [await page(dice, theme, family, true), await page(dice, theme, family, false)];
  const height = dice.between(250, 310);
  const width = webcam === 'box' ? 2 * Math.round(0.7 * height) : height;
  const margin = webcam === 'box' ? dice.pick([0, 30]) : 30;
  const camera: Camera = {
    host: 0,
    box: { x: 1920 - width - margin, y: 1080 - height - margin, width, height },
    isRound: webcam === 'bubble',
  };
  const pageAt = (seconds: number): Page => pages[Number(seconds >= TURN_SECONDS)]!;
  return {
    height: dice.pick([720, 1080]),
    under: (seconds) => pageAt(seconds).svg,
    cameras: webcam === 'none' ? [] : [camera],
    areas: ['screen'],
    at(seconds) {
      const { lines, chart } = pageAt(seconds);
      return {
        shown: [...lines.map(({ box }) => box), ...(chart ? [inFractions(chart)] : [])],
        ...(webcam !== 'none' && { face: faceOf(camera) }),
      };
    },
  };
}

/** A conference's stream: the slide in one box and the speaker in another, on the event's colours. */
export async function conference(dice: Dice): Promise<Staging> {
  const { svg, lines } = await page(dice, dice.pick(THEMES.slice(0, 2)), 'sans-serif', false);
  const [scale, isLeft] = [0.72, dice.pick([true, false])];
  const slide = { x: isLeft ? 40 : 496, y: 120 };
  const camera: Camera = {
    host: 0,
    box: { x: isLeft ? 1460 : 40, y: 120, width: 420, height: 520 },
    share: 0.3,
  };
  const backdrop =
    ground(dice.pick(['#30204f', '#0b3d36'])) + text(dice.words(2), 60, 1010, { size: 54, fill: 'white' });
  const placed = lines.map(({ box: { x, y, width, height, fontSize } }) => ({
    x: slide.x / 1920 + x * scale,
    y: slide.y / 1080 + y * scale,
    width: width * scale,
    height: height * scale,
    fontSize: fontSize * scale,
  }));
  return {
    height: 1080,
    under: () => `${backdrop}<g transform="translate(${slide.x} ${slide.y}) scale(${scale})">${svg}</g>`,
    cameras: [camera],
    areas: ['screen', 'tile'],
    at: () => ({ shown: placed, face: faceOf(camera), tiles: [inFractions(camera.box)] }),
  };
}
