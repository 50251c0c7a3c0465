import { lineQuality } from '../../text/sentences/line-quality.ts';
import type { MarkedAnalysis } from '../analysis/mark-analysis.ts';

/** How well a sentence would do as a cold open: striking, clear alone, and brisk. 0 if it cannot be one. */
export function openerWorth(analysis: MarkedAnalysis, at: number): number {
  const { quotable, opens } = analysis.marks[at]!;
  return quotable * opens * Math.sqrt(lineQuality(analysis, at));
}
