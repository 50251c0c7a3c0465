/** A path as a filter's option: escaped once for the option's value, and again for the graph. */
export const filterPath = (file: string): string =>
  file.replace(/[\\':]/g, '\\$&').replace(/[\\'[\],;]/g, '\\$&');
