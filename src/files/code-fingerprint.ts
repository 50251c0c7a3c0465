import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fingerprint } from './fingerprint.ts';
import { PACKAGE_ROOT } from './package-root.ts';

/** Changes whenever the source in these folders of the package does, tests aside, or the dependencies do. */
export function codeFingerprint(folders: string[], root: string = PACKAGE_ROOT): string {
  return fingerprint(
    readFileSync(path.join(root, 'package.json'), 'utf8'),
    folders.flatMap((folder) =>
      readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
        .filter((name) => /\.(tsx?|mjs|css)$/.test(name) && !name.includes('.test.'))
        .sort()
        .map((name) => readFileSync(path.join(root, folder, name), 'utf8')),
    ),
  );
}
