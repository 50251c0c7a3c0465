// "reelwright/template": what a template of one's own is written with. It loads in Node and in a browser.
export { zColor } from '@remotion/zod-types';
export { z } from 'zod';
export type { CaptionPage, CaptionWord } from '../src/transcript/paging/page-captions.ts';
export type { Rect } from '../src/clip/geometry/rect.ts';
export type { FrameSpeaker } from '../compositions/frame/cast-of.ts';
export { hasUnspacedScript } from '../src/text/normalize-words.ts';
export { isName } from '../src/transcript/paging/speaker-order.ts';
export { color as cssColor } from '../src/clip/schema/color.ts';
export type { Areas, FrameSetting } from './frame-props.ts';
export { fromCaptions } from './from-captions.tsx';
export { BareHook } from './parts/BareHook.tsx';
export { Footage, type FootageProps } from './parts/Footage.tsx';
export { KeyWords } from './parts/KeyWords.tsx';
export { LitWords } from './parts/LitWords.tsx';
export { pageEmoji } from './parts/page-emoji.ts';
export { byAspect, place } from './parts/place.ts';
export { SOFT_SHADOW } from './parts/soft-shadow.ts';
export { TextBox } from './parts/TextBox.tsx';
export { CardHook } from './parts/CardHook.tsx';
export { CardLowerThird } from './parts/CardLowerThird.tsx';
export { fontFamily } from './parts/fonts.ts';
export { inkOn, isLight } from './parts/ink-on.ts';
export { enter, leave } from './parts/motions.ts';
export { outline } from './parts/outline.ts';
export { easeOut, isLit, overshoot, progressSince, spokenShare } from './parts/timing.ts';
export { keyColor, litColor, spotlight } from './parts/word-color.ts';
export { Words } from './parts/Words.tsx';
export {
  defineTemplate,
  type CaptionProps,
  type EndCardProps,
  type FrameProps,
  type HookProps,
  type LowerThirdProps,
  type ProgressBarProps,
  type Template,
} from './template.ts';
export { Byline } from './parts/Byline.tsx';
export { showOptions } from './parts/show-options.ts';
