import { InputError } from '../../errors.ts';
import { exactFps } from '../clock.ts';
import type { Place, ReadContext } from './draft.ts';

const WARNINGS_SHOWN = 50;

type Options = Pick<ReadContext, 'name' | 'wordsPerMinute' | 'fps' | 'recordingFps'> & {
  strict?: boolean;
  onWarning?: (message: string) => void;
};

/** `finish` reports how many problems there were beyond those shown. */
export function createReadContext({
  strict,
  onWarning,
  ...options
}: Options): ReadContext & { finish: () => void } {
  let problems = 0;
  let rate = options.fps;
  const where = (place?: Place): string => {
    if (place === undefined) return options.name;
    if (typeof place === 'object') return `${options.name}, subtitle ${place.subtitle}`;
    return `${options.name}, line ${typeof place === 'number' ? place : place()}`;
  };
  const fail: ReadContext['fail'] = (problem, fix, place) => {
    throw new InputError(`${where(place)}: ${problem}.\n${fix}`);
  };
  const warn = (message: string): void => onWarning?.(`${options.name}: ${message}`);
  return {
    ...options,
    fail,
    warn,
    frameRate(usual) {
      if (rate === undefined)
        warn(`it counts frames but gives no frame rate, so ${usual} was assumed. Set it with options.fps.`);
      return exactFps((rate ??= usual));
    },
    broken(place, problem, outcome = 'It was left out.') {
      if (strict) fail(problem, 'Correct it, or read the file without options.strict.', place);
      if (++problems <= WARNINGS_SHOWN) onWarning?.(`${where(place)}: ${problem}. ${outcome}`);
    },
    finish() {
      if (problems > WARNINGS_SHOWN)
        warn(`${problems - WARNINGS_SHOWN} more problems like these are not shown.`);
    },
  };
}

/** A short quotation for a message, with no control characters to upset a terminal. */
export function quote(text: string): string {
  const line = text
    .trim()
    .slice(0, 61)
    .replace(/\p{Cc}/gu, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`;
}

/** Finds line numbers from offsets, counting only when one is asked for. */
export function lineFinder(text: string): (offset: number) => Place {
  return (offset) => () => {
    let line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
    return line;
  };
}
