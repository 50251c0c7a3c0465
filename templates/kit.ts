// "reelwright/template": what a template of one's own is written with. It loads in Node and in a browser.
export { zColor } from '@remotion/zod-types';
export { z } from 'zod';
export type { CaptionPage, CaptionWord } from '../src/transcript/paging/page-captions.ts';
export { CardHook } from './parts/CardHook.tsx';
export { CardLowerThird } from './parts/CardLowerThird.tsx';
export { fontFamily } from './parts/fonts.ts';
export { inkOn } from './parts/ink-on.ts';
export { enter, leave } from './parts/motions.ts';
export { outline } from './parts/outline.ts';
export { easeOut, isLit, overshoot, progressSince, spokenShare } from './parts/timing.ts';
export { litColor, spotlight } from './parts/word-color.ts';
export { Words } from './parts/Words.tsx';
export {
  defineTemplate,
  type CaptionProps,
  type HookProps,
  type LowerThirdProps,
  type ProgressBarProps,
  type Template,
} from './template.ts';
