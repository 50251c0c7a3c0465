import { useMemo, type ReactNode } from 'react';
import { Folder } from 'remotion';
import { withTemplate } from '../../src/clip/schema/with-template.ts';
import { TEMPLATES } from '../../templates/index.ts';
import { adoptTemplate } from '../template-files/adopt-template.ts';
import { compositionIds } from './composition-ids.ts';
import type { PreviewedClip, Project } from './preview.ts';
import { PreviewComposition } from './PreviewComposition.tsx';

type Props = Project & {
  /** The modules of template files, by the name that clips give them. */
  files?: Record<string, { default?: unknown }>;
  /** Shows the user's own templates first, since the clips are only the demo. */
  isDemo?: boolean;
};

// Studio warns at length that it cannot save the controls into our source. Folded away, the controls come first.
const WARNING_SHOWN = 'remotion.show-render-modalwarning';
if (!localStorage.getItem(WARNING_SHOWN)) localStorage.setItem(WARNING_SHOWN, 'false');

/** Studio's list: each clip, and the first one again in each of the user's templates and each of the library's. */
export function Previews({ clips, editsUrl, files, isDemo }: Props): ReactNode {
  return useMemo(() => {
    const own = Object.entries(files ?? {}).map(([name, module]) => {
      try {
        return adoptTemplate(module.default, name);
      } catch (error) {
        throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
      }
    });
    const idFor = compositionIds();
    const composition = (name: string, shown: PreviewedClip): ReactNode => {
      const id = idFor(name);
      return <PreviewComposition key={id} id={id} {...shown} templates={own} editsUrl={editsUrl} />;
    };
    const restyled = ({ name }: { name: string }): ReactNode => {
      const { clip, footage } = clips[0]!;
      const label = name.replace(/^.*[/\\]|\.\w+$/g, '');
      return composition(label, { footage, clip: withTemplate(clip, name) });
    };
    const folders = [
      ['Clips', clips.map((shown) => composition(shown.clip.id, shown))],
      ['Your-templates', own.map(restyled)],
    ] as const;
    return [...(isDemo ? folders.toReversed() : folders), ['Library', TEMPLATES.map(restyled)] as const]
      .filter(([, compositions]) => compositions.length > 0)
      .map(([name, compositions]) => (
        <Folder key={name} name={name}>
          {compositions}
        </Folder>
      ));
  }, [clips, editsUrl, files, isDemo]);
}
