export type Options = Record<string, unknown>;

/** The options whose values are not those of `from`. */
export const differing = (options: Options, from: Options): Options =>
  Object.fromEntries(
    Object.entries(options).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(from[name])),
  );
