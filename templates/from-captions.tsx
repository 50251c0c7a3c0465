import type { Caption } from '@remotion/captions';
import type { ComponentType } from 'react';
import type { Style } from './style.ts';
import { defineTemplate, type Template } from './template.ts';

/**
 * Makes a template of a component that takes the whole clip's `Caption[]` and draws over the whole frame, as those
 * of Remotion's ecosystem do. `style` is for the hook, the lower thirds and the progress bar.
 *
 * @example
 * export default fromCaptions(Subtitles);
 */
export function fromCaptions(
  Component: ComponentType<{ captions: Caption[] }>,
  style?: Partial<Style>,
): Template {
  return defineTemplate({
    style,
    Captions: () => null,
    Overlay: ({ captions }) => <Component captions={captions} />,
  });
}
