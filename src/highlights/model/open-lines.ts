import { toLine, type Line } from '../../llm/split-into-parts.ts';
import type { Finder } from '../candidate-finder.ts';

/** The numbered sentences that a model may read. What the user excluded stays on the machine. */
export const openLines = ({ analysis, isOpen }: Finder): Line[] =>
  analysis.sentences.map(toLine).filter(({ at }) => isOpen(at));
