/** 24 hours of the wordiest service's JSON, indented, is about 180 MB. */
export const MAX_TRANSCRIPT_BYTES = 256 * 2 ** 20;

/** 24 hours of fast speech is about 300,000 words, or 700,000 characters of Japanese. */
export const MAX_WORDS = 2_000_000;

/** Lines of text, objects and lists in JSON, or tags. 24 hours of indented JSON has about 6 million lines. */
export const MAX_PARTS = 4_000_000;

/** Under 1000 hours, so that a date or a time of day in milliseconds is not taken for a time in a recording. */
export const MAX_TIME_MS = 1000 * 3_600_000 - 1;
