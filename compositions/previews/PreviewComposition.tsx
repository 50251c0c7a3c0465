import { createContext, useContext, useMemo, type ReactNode } from 'react';
import { Composition } from 'remotion';
import { z } from 'zod';
import { ASPECTS, type Aspect } from '../../src/clip/geometry/aspect.ts';
import { clipForAspect } from '../../src/clip/schema/clip-for-aspect.ts';
import type { FootageBySource } from '../../src/clip/footage.ts';
import { PLATFORM_NAMES } from '../../src/clip/schema/platforms.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import type { Template } from '../../templates/template.ts';
import { calculateClipMetadata } from '../calculate-clip-metadata.ts';
import { Clip } from '../Clip.tsx';
import { lookOf } from '../layers/look.ts';
import { differing, type Options } from './differing.ts';
import type { PreviewedClip } from './preview.ts';
import { useFollowFile } from './use-follow-file.ts';
import { useReport } from './use-report.ts';

type Props = PreviewedClip & { id: string; templates: Template[]; editsUrl?: string };
type Controls = {
  aspect: Aspect;
  platform: NonNullable<ClipProps['platform']> | 'any';
  showSafeArea: boolean;
  options: Options;
  /** Added by `calculateMetadata`. */
  footage?: FootageBySource;
};

/** The clip goes by context, since Studio would show a control for each of its words if it were a prop. */
const Shown = createContext<(Props & { template: Template; initial: Options }) | null>(null);

/** One clip in Studio, with controls for its aspect, the guide and each option of its template. */
export function PreviewComposition(props: Props): ReactNode {
  const { shown, ...composition } = useMemo(() => {
    const { clip, footage, templates } = props;
    const { template, options: initial } = lookOf(clip, templates);
    const aspects = new Set([...ASPECTS, '4:5', ...Object.keys(clip.aspects ?? {})]);
    const defaultProps: Controls = {
      aspect: '9:16',
      platform: clip.platform ?? 'any',
      showSafeArea: true,
      options: initial,
    };
    return {
      shown: { ...props, template, initial },
      defaultProps,
      schema: z.object({
        aspect: z.enum([...aspects]),
        platform: z.enum(['any', ...PLATFORM_NAMES]),
        showSafeArea: z.boolean(),
        options: template.options,
      }),
      async calculateMetadata(given: { props: Options }) {
        const controls = given.props as Controls;
        const metadata = await calculateClipMetadata({
          props: { ...clip, footage, aspect: controls.aspect },
        });
        return { ...metadata, props: { ...controls, footage: metadata.props.footage } };
      },
    };
  }, [props]);
  useFollowFile(props.id, shown.initial);
  return (
    <Shown value={shown}>
      <Composition id={props.id} component={Preview as (props: Options) => ReactNode} {...composition} />
    </Shown>
  );
}

function Preview({ aspect, platform, showSafeArea, options, footage }: Controls): ReactNode {
  const { clip, templates, template, initial, editsUrl } = useContext(Shown)!;
  const own = differing(options, template.options.parse({}));
  useReport(editsUrl, { template: template.name, options: own }, { options, initial });

  const look = clipForAspect(clip, aspect);
  // An aspect that has a template of its own takes other options than the controls show.
  const edits = look.template === clip.template ? differing(options, initial) : {};
  return (
    <Clip
      {...{ ...look, aspect, showSafeArea, footage, templates }}
      aspects={undefined}
      platform={platform === 'any' ? undefined : platform}
      templateOptions={{ ...look.templateOptions, ...edits }}
    />
  );
}
