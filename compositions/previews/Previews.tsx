import { useMemo, type ReactNode } from 'react';
import { Composition, Folder } from 'remotion';
import { frameSize } from '../../src/clip/geometry/aspect.ts';
import { templateFilesOf } from '../../src/clip/schema/template-files.ts';
import { withTemplate } from '../../src/clip/schema/with-template.ts';
import { messageOf } from '../../src/errors.ts';
import { TEMPLATES } from '../../templates/index.ts';
import { Fault } from '../Fault.tsx';
import { lookOf } from '../layers/look.ts';
import { compositionIds } from './composition-ids.ts';
import { loadOwnTemplates } from './load-own-templates.ts';
import type { PreviewedClip, Project } from './preview.ts';
import { PreviewComposition } from './PreviewComposition.tsx';

/** Studio's list: each clip, and the first one again in each of the user's templates and each of the library's. */
export function Previews({ clips, code, editsUrl, problem, isDemo }: Project): ReactNode {
  return useMemo(() => {
    const loaded = loadOwnTemplates(code);
    const idFor = compositionIds();
    const composition = (name: string, shown: PreviewedClip): ReactNode => {
      const id = idFor(name);
      try {
        const own = templateFilesOf(shown.clip).map((file) => {
          const each = loaded[file]!;
          if (each instanceof Error) throw each;
          return each;
        });
        const { template } = lookOf(
          shown.clip,
          own.map(({ template }) => template),
        );
        return <PreviewComposition key={id} {...shown} {...{ id, template, own, editsUrl, problem }} />;
      } catch (error) {
        // Thrown from here, it would take every other preview down with it.
        return <Broken key={id} id={id} message={messageOf(error)} />;
      }
    };
    const restyled = (name: string): ReactNode => {
      const { clip, footage, look } = clips[0]!;
      // A preset's options are not those of the template that it extends.
      const plain = look === name ? clip : withTemplate({ ...clip, template: look }, name);
      return composition(name.replace(/^.*[/\\]|\.\w+$/g, ''), { footage, clip: plain, look: name });
    };
    const folders = [
      ['Clips', clips.map((shown) => composition(shown.clip.id, shown))],
      ['Your-templates', Object.keys(loaded).map(restyled)],
    ] as const;
    const library = ['Library', TEMPLATES.map(({ name }) => restyled(name))] as const;
    return [...(isDemo ? folders.toReversed() : folders), library]
      .filter(([, compositions]) => compositions.length > 0)
      .map(([name, compositions]) => (
        <Folder key={name} name={name}>
          {compositions}
        </Folder>
      ));
  }, [clips, code, editsUrl, problem, isDemo]);
}

function Broken({ id, message }: { id: string; message: string }): ReactNode {
  const component = useMemo(() => () => <Fault error={new Error(message)} />, [message]);
  return <Composition {...{ id, component }} {...frameSize('9:16')} fps={30} durationInFrames={1} />;
}
