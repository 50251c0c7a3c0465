import { quoteBriefly } from '../../llm/model-error.ts';
import { MAX_SPEED } from './fit-line.ts';
import type { Overrun } from './lay-track.ts';

const MOST_SHOWN = 20;

export function describeOverruns(overruns: Overrun[]): string {
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
  const more = overruns.length - MOST_SHOWN;
  return [
    `${overruns.length} ${overruns.length === 1 ? 'line does' : 'lines do'} not fit, even at ${MAX_SPEED}× speed:`,
    ...overruns
      .slice(0, MOST_SHOWN)
      .map(
        ({ line, text, startMs, overMs }) =>
          `  line ${line} at ${seconds(startMs)}, ${seconds(overMs)} too long: ${quoteBriefly(text)}`,
      ),
    ...(more > 0 ? [`  …and ${more} more.`] : []),
    'Shorten the text, or give it more time.',
  ].join('\n');
}
