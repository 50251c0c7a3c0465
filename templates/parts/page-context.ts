import { createContext, type Context } from 'react';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import type { Time } from './timing.ts';

/** What `Words` needs besides the page. `width` is the room for it, in pixels. */
export type PageSetting = Time & { style: Style; width: number };

export const PageContext: Context<PageSetting> = createContext({
  style: DEFAULT_STYLE,
  width: 780,
  frame: 0,
  fps: 30,
});
