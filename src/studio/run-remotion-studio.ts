import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../errors.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { ProcessError, runProcess } from '../media/run-process.ts';
import { packageFolders } from '../style/template-files/compile-template.ts';

type Options = { port?: number; open: boolean; signal: AbortSignal; onReady: (url: string) => void };

/** A template must get the compositions' own copy of these. Remotion sees to React and to itself. */
const SHARED = ['zod', '@remotion/fonts', '@remotion/zod-types'];

/** Serves the project in `folder` with Remotion Studio, until the signal or Studio itself ends it. */
export async function runRemotionStudio(
  folder: string,
  { port, open, signal, onReady }: Options,
): Promise<void> {
  const kit = path.join(PACKAGE_ROOT, 'templates/kit.ts');
  const settings = { kit, shared: SHARED, packageFolders: packageFolders(), port, open };
  await writeFile(path.join(folder, 'settings.json'), JSON.stringify(settings));
  try {
    await runProcess(process.execPath, [path.join(PACKAGE_ROOT, 'src/studio/studio-process.mjs'), 'studio'], {
      cwd: folder,
      signal,
      async read(stdout) {
        for await (const line of createInterface({ input: stdout, signal })) {
          const url = /Server ready.*?(http:\/\/localhost:\d+)/.exec(stripVTControlCharacters(line))?.[1];
          if (url) onReady(url);
        }
      },
    });
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof ProcessError && /port.*not available/.test(error.stderr))
      throw new InputError(`Port ${port} is in use.\nChoose another with options.port, or leave it out.`, {
        field: 'options.port',
      });
    throw error;
  }
}
