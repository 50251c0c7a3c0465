const LEAST_MS = 3000;
const READING_MS_PER_CHARACTER = 70;

/** A long hook stays for as long as it takes to read. */
export const hookDurationMs = (text: string): number =>
  Math.max(LEAST_MS, text.length * READING_MS_PER_CHARACTER);
