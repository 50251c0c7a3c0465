const OPENING = 'No font ';

/** Text asks for a font or a glyph that is not there. `rest` goes on from "No font". */
export const noFont = (rest: string): Error => new Error(`${OPENING}${rest}`);

/** By its message, which is all that leaves the browser. */
export const isNoFont = (error: unknown): error is Error =>
  error instanceof Error && error.message.startsWith(OPENING);
