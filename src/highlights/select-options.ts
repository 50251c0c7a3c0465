import { clipLengths } from '../options/groups/select.ts';
import type { HighlightSettings } from '../options/highlights-options.ts';
import type { TimeRange } from '../text/word.ts';

/** The segments of each clip that exists already, which no new one may repeat. */
export type Made = { made?: TimeRange[][] };

/** The options as the selector reads them, with both lengths worked out. */
export type Settings = HighlightSettings &
  Made &
  Required<Pick<HighlightSettings, 'min' | 'max' | 'exclude'>>;

export const toSettings = (resolved: HighlightSettings & Made): Settings => ({
  ...resolved,
  ...clipLengths(resolved),
  exclude: resolved.exclude ?? [],
});
