import path from 'node:path';
import type { Project } from '../../compositions/previews/preview.ts';
import { messageOf } from '../errors.ts';
import { compileTemplate, templateCode } from '../style/template-files/compile-template.ts';
import { hasChanged, versionsOf, type FileVersions } from './file-versions.ts';

type Code = NonNullable<Project['code']>;

/**
 * Returns a function that compiles template files as a render does, so that the two agree. It takes their paths by
 * name, and compiles one again only when a file that it was made from has changed.
 */
export function templateCompiler(
  urlOf: (file: string) => string,
): (files: Map<string, string>) => Promise<Code> {
  const made = new Map<string, { code: Code[string]; versions: FileVersions }>();

  async function compile(name: string, file: string): Promise<Code[string]> {
    const last = made.get(name);
    if (last && !(await hasChanged(last.versions))) return last.code;
    // Taken first, so that a save during the compile is not missed.
    const known = await versionsOf([file, ...(last?.versions.keys() ?? [])]);
    const compiled = await compileTemplate(path.relative('.', file));
    const assets = Object.values(compiled.assets);
    const inputs = await versionsOf([...compiled.inputs, ...assets, path.join(path.dirname(file), 'public')]);
    // A browser would go on showing its copy of a picture whose address stayed the same.
    const code = templateCode(
      { [name]: compiled },
      (asset) => `${urlOf(asset)}?${encodeURIComponent(inputs.get(asset) ?? '')}`,
    )[name]!;
    made.set(name, { code, versions: new Map([...inputs, ...known]) });
    return code;
  }

  return async (files) => {
    const code: Code = {};
    // A failure is tried again each time, since any file may be the one that mends it.
    for (const [name, file] of files)
      code[name] = await compile(name, file).catch((error: unknown) => ({ error: messageOf(error) }));
    return code;
  };
}
