import { closest, distance } from 'fastest-levenshtein';

/** `Did you mean "x"?` where a choice is near enough to be a slip, and otherwise the list of choices. */
export function didYouMean(given: string, choices: readonly string[]): string {
  const typed = given.slice(0, 100).toLowerCase();
  const lower = choices.map((choice) => choice.toLowerCase());
  const nearest = lower.length > 0 ? closest(typed, lower) : undefined;
  return nearest && (distance(typed, nearest) <= Math.max(2, typed.length / 3) || nearest.startsWith(typed))
    ? `Did you mean "${choices[lower.indexOf(nearest)]}"?`
    : `Choose from: ${choices.join(', ')}.`;
}
