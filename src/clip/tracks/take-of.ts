import type { Feed } from '../geometry/picture.ts';
import type { Take } from '../time/timeline.ts';

/** The take as one of its cameras has it. */
export const takeOf = (take: Take, feed: Feed | undefined): Take =>
  feed ? { ...take, source: feed.source, sourceFrame: take.sourceFrame + feed.shift } : take;
