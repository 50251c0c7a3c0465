export type { Highlight, ScoreParts } from './highlights/highlight.ts';
export { selectHighlights } from './highlights/select-highlights.ts';
export type { SelectOptions } from './highlights/select-options.ts';
