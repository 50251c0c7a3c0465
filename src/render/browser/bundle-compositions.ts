import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { cacheDir } from '../../files/cache-dir.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { codeFingerprint } from '../../files/code-fingerprint.ts';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { runProcess } from '../../media/run-process.ts';

/** Everything that the compositions can import. package.json stands for the dependencies, fonts included. */
const BUNDLED = ['compositions', 'templates', 'src/clip', 'src/numbers', 'src/text', 'src/transcript/paging'];

let known: string | undefined;

/** Changes whenever the code that draws a clip does. */
export function compositionsFingerprint(): string {
  known ??= codeFingerprint(BUNDLED);
  return known;
}

/** The folder of a Remotion bundle of the compositions. It is built once for each version of their code. */
export function bundleCompositions({ signal }: { signal?: AbortSignal }): Promise<string> {
  return cachedFile(['bundles', compositionsFingerprint()], async (outDir) => {
    // Fonts are imported, so the bundle needs nothing of public/, and the demo in it is not copied.
    const publicDir = cacheDir('empty');
    await mkdir(publicDir, { recursive: true });
    const entryPoint = path.join(PACKAGE_ROOT, 'compositions/render-entry.tsx');
    const script = path.join(PACKAGE_ROOT, 'src/render/browser/bundle-process.mjs');
    const options = JSON.stringify({ entryPoint, outDir, rootDir: PACKAGE_ROOT, publicDir });
    await runProcess(process.execPath, [script, options], { signal });
  });
}
