import { createContext, useContext, type ComponentProps, type ReactNode } from 'react';
import { clipForAspect } from '../../src/clip/schema/clip-for-aspect.ts';
import { isTemplateFile } from '../../src/clip/schema/template-files.ts';
import { Clip } from '../Clip.tsx';
import { Fault } from '../Fault.tsx';
import { Recovering } from '../Recovering.tsx';
import { CLIP_STYLE, FILE_CLIP, LIBRARY_CLIP, OWN_CLIP } from './host-reset.ts';

/** It goes by context, since new input props would lay the clip out again. */
export const OnFailure = createContext<Pick<ComponentProps<typeof Recovering>, 'fallback' | 'onError'>>({
  fallback: ({ error }) => <Fault error={error} />,
});

/** `Clip` in someone else's page: it takes none of the page's styles, and an error lasts only until its props change. */
export function PlayedClip(props: ComponentProps<typeof Clip>): ReactNode {
  const { template } = clipForAspect(props, props.aspect);
  const isOwn = props.templates?.some(({ name }) => name === template);
  const className = isTemplateFile(template) ? FILE_CLIP : isOwn ? OWN_CLIP : LIBRARY_CLIP;
  return (
    <Recovering inputs={props} {...useContext(OnFailure)}>
      {/* A render's page is in English, and the language chooses glyphs and capitals. */}
      <div className={className} style={CLIP_STYLE} lang="en" translate="no">
        <Clip {...props} />
      </div>
    </Recovering>
  );
}
