import type { FC } from 'react';
import type { z } from 'zod';
import type { PageLimits } from '../src/transcript/paging/mark-page-breaks.ts';
import type { CaptionPage } from '../src/transcript/paging/page-captions.ts';

export type CaptionProps<Options> = {
  page: CaptionPage;
  /** The frame of the finished clip, on the same count as the page's and its words'. */
  frame: number;
  fps: number;
  options: Options;
};

export type Template<Schema extends z.ZodObject = z.ZodObject> = {
  name: string;
  description: string;
  /** Every option has a default. One named `accentColor` also colours the lower thirds and the progress bar. */
  options: Schema;
  /** CSS font shorthands without a size, such as `900 "Montserrat Variable"`. They load before the first frame. */
  fonts: string[];
  paging: PageLimits;
  /** Draws one page. It is centred in the caption box, and shrunk if it does not fit. */
  Captions: FC<CaptionProps<z.output<Schema>>>;
};

export function defineTemplate<Schema extends z.ZodObject>(template: Template<Schema>): Template {
  return template as unknown as Template;
}
