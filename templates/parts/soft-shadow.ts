import type { Style } from '../style.ts';

/** Parts unstroked white type from any picture. It is kept narrow, since a blur's cost grows with its width. */
export const SOFT_SHADOW: Partial<Style> = {
  shadowColor: 'rgba(0, 0, 0, 0.9)',
  shadowBlur: 20,
  shadowOffset: 4,
};
