import { clipLengths } from '../options/groups/select.ts';
import type { HighlightSettings } from '../options/highlights-options.ts';

/** The options as the selector reads them, with both lengths worked out. */
export type Settings = HighlightSettings & Required<Pick<HighlightSettings, 'min' | 'max' | 'exclude'>>;

export const toSettings = (resolved: HighlightSettings): Settings => ({
  ...resolved,
  ...clipLengths(resolved),
  exclude: resolved.exclude ?? [],
});
