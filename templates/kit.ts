// "reelwright/template": what a template of one's own is written with. It loads in Node and in a browser.
export { zColor } from '@remotion/zod-types';
export { z } from 'zod';
export type { CaptionPage, CaptionWord } from '../src/transcript/paging/page-captions.ts';
export { INTER, MONTSERRAT, POPPINS } from './parts/fonts.ts';
export { outline } from './parts/outline.ts';
export { easeOut, isLit, overshoot, progressSince } from './parts/timing.ts';
export { Words } from './parts/Words.tsx';
export { defineTemplate, type CaptionProps, type Template } from './template.ts';
