import type { PlanOptions } from '../../options/plan-options.ts';
import type { Job } from '../../options/resolve-options.ts';
import type { ClipWishes } from '../protocol.ts';

export type ShowOptions = Omit<PlanOptions, 'media'> & Job;

/** How the clips that the page asks for are planned. */
export type Show = {
  /** The options under what the page chooses. They are read for each run, so that a new term counts at once. */
  readOptions: () => Promise<ShowOptions>;
  /** The project file, whose `vocabulary` takes new terms. It need not exist yet. */
  project: string;
};

/** The page chooses a length as a whole, so either bound replaces both of the show's. */
export const withWishes = (options: ShowOptions, { count, min, max }: ClipWishes): ShowOptions => ({
  ...options,
  ...(count !== undefined && { count }),
  ...((min ?? max) !== undefined && { min, max }),
});
