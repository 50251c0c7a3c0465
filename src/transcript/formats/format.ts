import type { ReadContext, Reading } from '../reading/draft.ts';
import type { Transcript } from '../transcript.ts';
import type { WriteOptions } from '../writing/write-options.ts';

type Named = {
  /** The first is the one that written files get. */
  extensions: string[];
  write?: (transcript: Transcript, options: WriteOptions) => string | Uint8Array;
};

export type TextFormat = Named & {
  /** Is given the start of the file, from its first character that is not white space. */
  detect: (head: string) => boolean;
  read: (text: string, context: ReadContext) => Reading;
};

export type BinaryFormat = Named & {
  detectBytes: (bytes: Uint8Array) => boolean;
  readBytes: (bytes: Uint8Array, context: ReadContext) => Reading;
};
