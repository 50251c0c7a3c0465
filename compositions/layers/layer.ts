import type { ReactNode } from 'react';
import { lastAtOrBefore } from '../../src/clip/time/last-at-or-before.ts';
import type { Slot } from '../../src/clip/placement/slot.ts';

/** Something drawn over the footage. The `Clip` composition stacks layers; the fast engine makes sprites of them. */
export type Layer = {
  /** What errors call it. */
  name: string;
  /** Where it is and when, in order. The boxes are all of one size. */
  slots: Slot[];
  /** Its place in the stack, if it is not among the text on top. */
  order?: number;
  /** It is a template's `Frame`: opaque, and the footage is inside it. */
  isFrame?: boolean;
  /** Drawn in the box, as a pure function of the clip's frame. */
  content: ReactNode;
  /** The content is the same on every frame, so the fast engine looks at it once. */
  isStill?: boolean;
  /** Makes the content a still that is cut off at its box, and pushed this many whole pixels to the left. */
  slideAt?: (frame: number) => number;
};

export function slotAt({ slots }: Layer, frame: number): Slot | undefined {
  const slot = slots[lastAtOrBefore(slots, frame, ({ from }) => from)];
  return slot && frame < slot.to ? slot : undefined;
}
