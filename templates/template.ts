import type { FC } from 'react';
import { z } from 'zod';
import type { FrameRange } from '../src/clip/time/timeline.ts';
import { fieldPath, validate } from '../src/clip/schema/validate.ts';
import type { CaptionPage } from '../src/transcript/paging/page-captions.ts';
import type { Areas, FrameMoment, FrameSetting } from './frame-props.ts';
import { LitWords } from './parts/LitWords.tsx';
import { DEFAULT_STYLE, styleSchema, type Style } from './style.ts';

/** zod types an object with no fields as one whose every field is `never`. */
type Own<Options> = string extends keyof Options ? unknown : Options;

type Drawn<Options> = {
  /** The frame of the finished clip, on the same count as every `from` and `to`. */
  frame: number;
  fps: number;
  /** The standard options and the template's own. */
  options: Omit<Style, keyof Own<Options>> & Own<Options>;
};

export type CaptionProps<Options = unknown> = Drawn<Options> & { page: CaptionPage };

export type HookProps<Options = unknown> = Drawn<Options> & {
  /** `to` is infinite if it stays to the end of the clip. `fontSize` suits the size that the plan asks for. */
  hook: FrameRange & { text: string; fontSize: number };
};

export type LowerThirdProps<Options = unknown> = Drawn<Options> & {
  lowerThird: FrameRange & { name: string; title?: string };
};

/** Both parts are stills as wide as the frame. The fill slides in over the track from the left. */
export type ProgressBarProps<Options = unknown> = Pick<Drawn<Options>, 'options'> & {
  part: 'track' | 'fill';
};

export type FrameProps<Options = unknown> = Drawn<Options> & FrameSetting & FrameMoment;

export type EndCardProps<Options = unknown> = Drawn<Options> &
  Pick<FrameSetting, 'width' | 'height' | 'safeArea'> & {
    /** `image` is the address of the card's picture, if it has one. */
    card: FrameRange & { text: string; detail?: string; image?: string };
  };

type Parts<Options> = {
  /** Draws the whole frame, under the captions, and puts `<Footage>` where it likes. */
  Frame?: FC<FrameProps<Options>>;
  /** Draws over the whole frame, and leaves the footage as it is. */
  Overlay?: FC<FrameProps<Options>>;
  /** Says where the captions, the hook and the lower thirds go. */
  areas?: (setting: FrameSetting & Pick<Drawn<Options>, 'options'>) => Areas;
  /** Draws a card overlay, over the whole frame. */
  EndCard?: FC<EndCardProps<Options>>;
  /** Draws one page. It inherits the font, case, colour, stroke and shadow, and is shrunk if it does not fit. */
  Captions: FC<CaptionProps<Options>>;
  Hook?: FC<HookProps<Options>>;
  LowerThird?: FC<LowerThirdProps<Options>>;
  ProgressBar?: FC<ProgressBarProps<Options>>;
  /** Pixels that it needs above and below its lines of text, in all. */
  extraHeight?: (options: Drawn<Options>['options']) => number;
  /** Text that it adds to a page, so that the fonts for it are loaded. */
  extraText?: (page: CaptionPage, options: Drawn<Options>['options']) => string;
  /** Fonts that it uses besides those that the options `font` and `headingFont` name. */
  fonts?: string[];
};

export type TemplateDefinition<Schema extends z.ZodObject> = Partial<Parts<z.output<Schema>>> & {
  name?: string;
  description?: string;
  /** Its defaults for the standard options. */
  style?: Partial<Style>;
  /** Its own options, each with a default. */
  options?: Schema;
};

export type Template = Parts<unknown> & {
  name: string;
  description: string;
  /** The standard options and its own. */
  options: z.ZodObject;
};

const givenStyle = z.strictObject(styleSchema.shape).partial();

/**
 * Makes a template. Every part is optional.
 *
 * @example
 * export default defineTemplate({
 *   style: { font: 'Anton', case: 'upper', strokeWidth: 6 },
 *   Captions: ({ page }) => <Words page={page} />,
 * });
 */
export function defineTemplate<Schema extends z.ZodObject = z.ZodObject<Record<never, never>>>({
  name = 'untitled',
  description = '',
  style,
  options: own,
  ...parts
}: TemplateDefinition<Schema>): Template {
  const defaults = {
    ...DEFAULT_STYLE,
    ...validate(givenStyle, style ?? {}, (field) => fieldPath(['style', ...field])),
  };
  const standard = Object.entries(styleSchema.shape).map(([option, schema]: [string, z.ZodType]) => [
    option,
    schema.default(defaults[option as keyof Style]),
  ]);
  const options = z
    .strictObject({ ...own?.shape, ...Object.fromEntries(standard), ...own?.shape })
    .check(...((own?.def.checks ?? []) as never[]));
  return { Captions: LitWords, ...(parts as unknown as Partial<Parts<unknown>>), name, description, options };
}
