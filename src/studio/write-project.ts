import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Project } from '../../compositions/previews/preview.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { writeWhole } from '../files/write-whole.ts';

/** Writes the Remotion project that Studio opens. Studio reloads it whenever it changes. */
export async function writeProject(folder: string, project: Project): Promise<void> {
  const root = [
    `import { Previews } from ${JSON.stringify(path.join(PACKAGE_ROOT, 'compositions/previews/Previews.tsx'))};`,
    `import project from './project.json';`,
    'export const Root = () => <Previews {...project} />;',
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
