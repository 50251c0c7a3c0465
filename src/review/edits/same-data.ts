const inKeyOrder = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** JSON that does not depend on the order of fields. */
export const canonical = (value: unknown): string | undefined => JSON.stringify(value, inKeyOrder);

/** Whether two values say the same in a plan file. */
export const isSameData = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);
