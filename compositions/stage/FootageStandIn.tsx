import type { ReactNode } from 'react';
import type { Placing } from '../../src/clip/frame/placing.ts';
import { outputSize } from '../frame/use-box-size.ts';

/** The CSS variable that holds the stand-in's background. */
export const STAND_IN = '--reelwright-footage';

/** Points with no size, by which the box's corners are found under any transform. */
const CORNERS = [
  { left: 0, top: 0 },
  { right: 0, top: 0 },
  { left: 0, bottom: 0 },
  { right: 0, bottom: 0 },
];

/** What a `<Footage>` holds on the fast engine's page. */
export function FootageStandIn(): ReactNode {
  return (
    <div data-footage style={{ position: 'absolute', inset: 0, background: `var(${STAND_IN}, #000)` }}>
      {CORNERS.map((corner, index) => (
        <div key={index} style={{ position: 'absolute', ...corner }} />
      ))}
    </div>
  );
}

const standInsOf = (box: HTMLElement): HTMLElement[] =>
  [...box.querySelectorAll<HTMLElement>('[data-footage]')].filter(
    (each) => each.offsetWidth * each.offsetHeight > 0,
  );

/** Where the footage is in a layer's box, if it is shown. `scale` is output pixels to one of the canvas. */
export function findFootage(box: HTMLElement, scale: number): Placing | undefined {
  const [standIn] = standInsOf(box);
  if (!standIn) return undefined;
  const origin = box.getBoundingClientRect();
  const round = (length: number): number => Math.round(length * 100) / 100;
  const corners = [...standIn.children].map((corner) => {
    const { x, y } = corner.getBoundingClientRect();
    return { x: round(x - origin.x), y: round(y - origin.y) };
  });
  const [a, b, c] = corners;
  const area = Math.abs((b!.x - a!.x) * (c!.y - a!.y) - (b!.y - a!.y) * (c!.x - a!.x));
  if (area < 1) return undefined;
  return { size: outputSize({ width: standIn.offsetWidth, height: standIn.offsetHeight }, scale), corners };
}

/** Why the footage cannot be put behind a hole in the rest of the frame, if it cannot. */
export function footageObstacle(box: HTMLElement): string | null {
  const standIns = standInsOf(box);
  if (standIns.length > 1) return 'shows <Footage> more than once';
  for (
    let element: HTMLElement | null = standIns[0] ?? box;
    element && element !== box;
    element = element.parentElement
  ) {
    const filter = getComputedStyle(element).filter;
    // These only darken the footage, or leave it alone.
    if (/(blur|contrast|grayscale|hue-rotate|invert|saturate|sepia|url)\(|brightness\((?!0|1\))/.test(filter))
      return `puts a filter on <Footage>: ${filter}`;
  }
  return null;
}
