import { closest, distance } from 'fastest-levenshtein';

const MOST_OFFERED = 4;

/** `Did you mean "x"?` where a choice is near enough to be a slip, and otherwise the list of choices. */
export function didYouMean(given: string, choices: readonly string[]): string {
  const typed = given.slice(0, 100).toLowerCase();
  const lower = choices.map((choice) => choice.toLowerCase());
  const nearest = lower.length > 0 ? closest(typed, lower) : undefined;
  if (nearest && distance(typed, nearest) <= Math.max(2, typed.length / 3))
    return `Did you mean "${choices[lower.indexOf(nearest)]}"?`;
  // Part of a name, such as "size" for "fontSize".
  const longer = choices.filter((_, index) => lower[index]!.includes(typed));
  return longer.length > 0 && longer.length <= MOST_OFFERED
    ? `Did you mean ${longer.map((choice) => `"${choice}"`).join(' or ')}?`
    : `Choose from: ${choices.join(', ')}.`;
}
