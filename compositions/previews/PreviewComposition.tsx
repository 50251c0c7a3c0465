import { useEffect, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { Composition } from 'remotion';
import type { Template } from '../../templates/template.ts';
import { calculateClipMetadata } from '../calculate-clip-metadata.ts';
import { takeOverSaving } from '../remotion-internals.ts';
import { acceptOptions } from './accept-options.ts';
import { differing, type Options } from './differing.ts';
import { keptStore } from './kept-store.ts';
import type { OwnTemplate } from './load-own-templates.ts';
import type { PreviewedClip, Project } from './preview.ts';
import { PreviewFrame, Shown, type Controls } from './PreviewFrame.tsx';
import { useKeptControls } from './use-kept-controls.ts';
import { recallView, viewSchema } from './view-controls.ts';
import { withFontLists } from './with-font-lists.ts';

type Props = PreviewedClip &
  Pick<Project, 'editsUrl' | 'problem'> & { id: string; template: Template; own: OwnTemplate[] };

/** One clip in Studio, with controls for how it is looked at and for each option of its template. */
export function PreviewComposition(props: Props): ReactNode {
  const { id, clip, footage, look, template, own } = props;
  const store = keptStore(props.editsUrl);
  const saved = useSyncExternalStore(store.subscribe, () => store.get(look));

  const { kept, options, defaults, schema, stale } = useMemo(() => {
    const planned = clip.templateOptions ?? {};
    const { accepted, refusals } = acceptOptions(template.options, planned, saved?.options ?? {});
    const defaults = template.options.safeParse({}).data ?? {};
    const options = template.options.parse({ ...planned, ...accepted });
    const files = [...(clip.fonts ?? []), ...(saved?.fonts ?? [])].map(({ name }) => name);
    return {
      kept: saved && { ...saved, options: accepted },
      options,
      defaults,
      schema: withFontLists(
        template.options,
        [defaults, planned, options],
        [...files, ...(template.fonts ?? [])],
      ),
      stale: refusals.map((refusal) => `${saved?.file}: ${refusal}`),
    };
  }, [clip, template, saved]);

  const refusals = useKeptControls({
    ...{ id, schema, options },
    onChange(set) {
      const custom = { ...clip.templateOptions, ...differing(set, defaults) };
      store.edit({ look, set, unset: Object.keys(set).filter((name) => !(name in custom)) });
    },
  });
  useEffect(() => takeOverSaving(id), [id]);

  const composition = useMemo(
    () => ({
      defaultProps: { ...recallView(id, clip), options },
      schema: viewSchema(clip).extend({ options: schema }),
      async calculateMetadata(given: { props: Options }) {
        const controls = given.props as Controls;
        const metadata = await calculateClipMetadata({
          props: { ...clip, footage, aspect: controls.aspect },
        });
        return { ...metadata, props: { ...controls, footage: metadata.props.footage } };
      },
    }),
    [id, clip, footage, options, schema],
  );
  const halfTyped = refusals.map((refusal) => `${refusal} The last good value is kept.`);
  const problems = [props.problem ?? [], saved?.problem ?? [], stale, halfTyped].flat();
  return (
    <Shown value={{ id, clip, own, kept, problems }}>
      <Composition id={id} component={PreviewFrame as (props: Options) => ReactNode} {...composition} />
    </Shown>
  );
}
