import { createRequire } from 'node:module';

/** A font file that stands for a user's own. It is Bangers, which looks like none of the fonts behind it. */
export const OTHER_FONT = createRequire(import.meta.url).resolve(
  '@fontsource/bangers/files/bangers-latin-400-normal.woff2',
);
