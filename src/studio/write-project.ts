import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Project } from '../../compositions/previews/preview.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { writeWhole } from '../files/write-whole.ts';

type Options = Project & {
  /** The paths of template files, by the name that clips give them. */
  files: Record<string, string>;
  isDemo: boolean;
};

const quoted = (text: string): string => JSON.stringify(text);

/** Writes the Remotion project that Studio opens. It imports the user's files where they are, so edits reload. */
export async function writeProject(folder: string, { files, ...project }: Options): Promise<void> {
  const own = Object.entries(files);
  const root = [
    `import { Previews } from ${quoted(path.join(PACKAGE_ROOT, 'compositions/previews/Previews.tsx'))};`,
    `import project from './project.json';`,
    ...own.map(([, file], index) => `import * as file${index} from ${quoted(path.resolve(file))};`),
    `const files = { ${own.map(([name], index) => `${quoted(name)}: file${index}`).join(', ')} };`,
    'export const Root = () => <Previews {...project} files={files} />;',
  ];
  const contents = {
    'package.json': JSON.stringify({ name: 'reelwright', private: true }),
    'project.json': JSON.stringify(project),
    'Root.tsx': root.join('\n'),
    'index.tsx': `import { registerRoot } from 'remotion';\nimport { Root } from './Root.tsx';\nregisterRoot(Root);`,
  };
  for (const [name, text] of Object.entries(contents)) {
    const file = path.join(folder, name);
    // Writing the entry again would reload the whole page.
    if ((await readFile(file, 'utf8').catch(() => null)) !== text) await writeWhole(file, text);
  }
}
