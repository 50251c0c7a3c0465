import { fit } from './fit.ts';
import { grid } from './grid.ts';
import { pip } from './pip.ts';
import { presenter } from './presenter.ts';
import { screen } from './screen.ts';
import { sidecar } from './sidecar.ts';
import { solo } from './solo.ts';
import { stacked } from './stacked.ts';

/** A new layout is one file and one entry here. */
export const LAYOUT_KINDS = {
  solo,
  stacked,
  sidecar,
  grid,
  pip,
  fit,
  screen,
  presenter,
};

export type Layout = keyof typeof LAYOUT_KINDS;

export const LAYOUTS = Object.keys(LAYOUT_KINDS) as [Layout, ...Layout[]];

/** How many faces a keyframe must list for each layout. */
export const FACES_NEEDED = Object.fromEntries(
  LAYOUTS.map((layout) => [layout, LAYOUT_KINDS[layout].facesNeeded]),
) as Record<Layout, number>;

/** For an error: "pip and presenter need one, stacked and sidecar two, and grid three". */
export function describeFacesNeeded(): string {
  const counts = [...new Set(Object.values(FACES_NEEDED))].filter(Boolean).sort((a, b) => a - b);
  return listOf(
    counts.map((count, index) => {
      const names = LAYOUTS.filter((layout) => FACES_NEEDED[layout] === count);
      const verb = index > 0 ? '' : names.length > 1 ? ' need' : ' needs';
      return `${listOf(names)}${verb} ${['one', 'two', 'three', 'four'][count - 1] ?? count}`;
    }),
  );
}

/** `Intl.ListFormat` would load its locale data each time the schema is imported. */
const listOf = (items: string[]): string =>
  items.length < 3 ? items.join(' and ') : `${items.slice(0, -1).join(', ')}, and ${items.at(-1)}`;
