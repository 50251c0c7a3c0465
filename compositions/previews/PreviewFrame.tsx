import { createContext, use, useContext, useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { useDelayRender, useRemotionEnvironment } from 'remotion';
import type { FootageBySource } from '../../src/clip/footage.ts';
import { clipForAspect } from '../../src/clip/schema/clip-for-aspect.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { PlayedClip } from '../player/PlayedClip.tsx';
import type { Options } from './differing.ts';
import { LIGHTS, withSample } from './hard-cases.ts';
import type { OwnTemplate } from './load-own-templates.ts';
import type { Kept } from './preview.ts';
import { StatusLine } from './StatusLine.tsx';
import { rememberView, type View } from './view-controls.ts';

/** `footage` is added by `calculateMetadata`. */
export type Controls = View & { options: Options; footage?: FootageBySource };

type Given = {
  id: string;
  clip: ClipProps;
  /** The template files that the clip uses. */
  own: OwnTemplate[];
  /** Its valid options alone. Undefined until it is known. */
  kept?: Kept;
  problems: string[];
};

/** The clip goes by context, since Studio would show a control for each of its words if it were a prop. */
export const Shown = createContext<Given | null>(null);

/** What Studio draws. Its options are the saved ones and not those in the controls, which may be half typed. */
export function PreviewFrame({
  aspect,
  platform,
  showSafeArea,
  text,
  picture,
  footage,
}: Controls): ReactNode {
  const { id, clip, own, kept, problems } = useContext(Shown)!;
  const { isStudio } = useRemotionEnvironment();
  useEffect(
    () => rememberView(id, { aspect, platform, showSafeArea, text, picture }),
    [id, aspect, platform, showSafeArea, text, picture],
  );
  // Studio's Render button draws this too, and must wait for the saved options.
  const { delayRender, continueRender } = useDelayRender();
  useLayoutEffect(() => {
    if (kept) return;
    const handle = delayRender('Reading the saved preset');
    return () => continueRender(handle);
  }, [kept, delayRender, continueRender]);

  const drawn = useMemo(() => {
    if (!kept) return null;
    const look = clipForAspect(clip, aspect);
    // An aspect that has a template of its own takes other options than the controls show.
    const changes = look.template === clip.template ? kept.options : {};
    return (
      <PlayedClip
        {...(text === 'as spoken' ? look : withSample(look, text))}
        {...{ aspect, showSafeArea, footage }}
        aspects={undefined}
        platform={platform === 'any' ? undefined : platform}
        templates={own.map(({ template }) => template)}
        templateOptions={{ ...look.templateOptions, ...changes }}
        fonts={[...(clip.fonts ?? []), ...kept.fonts]}
        wordStyles={[...kept.wordStyles, ...(look.wordStyles ?? [])]}
      />
    );
  }, [clip, own, kept, aspect, platform, showSafeArea, text, footage]);

  // Text is fitted as it mounts, so a font that a file began to load must be there first.
  for (const { loaded } of own) use(loaded);
  return (
    <div data-picture style={{ display: 'contents' }}>
      {/* As in a render, the page has the style sheets of this clip's templates and no others. */}
      {own.map(({ template, styles }) => (
        <style key={template.name} data-template={template.name}>
          {styles}
        </style>
      ))}
      {picture !== 'as recorded' && <style>{`[data-picture] video { filter: ${LIGHTS[picture]} }`}</style>}
      {drawn}
      {isStudio && <StatusLine file={kept?.file} problems={problems} />}
    </div>
  );
}
