import path from 'node:path';
import type { PreviewedClip, Project } from '../../compositions/previews/preview.ts';
import { templateFilesOf } from '../clip/schema/template-files.ts';
import { messageOf } from '../errors.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { findRenames, hasChanged, versionOf, versionsOf, type FileVersions } from './file-versions.ts';
import { findOwnTemplates } from './find-own-templates.ts';
import { loadPreviews, type PreviewOptions } from './load-previews.ts';
import { templateCompiler } from './template-compiler.ts';

type Options = Omit<PreviewOptions, 'willRead'> & {
  /** What templates are named relative to: the plan's folder. */
  folder: string;
  onRename: (from: string, to: string) => Promise<void>;
};

/**
 * Returns a function that gives the project as its files now stand, and redoes only what has changed. The first call
 * throws what is wrong with the clips. Later ones report it, and keep the last good clips.
 */
export function followProject({ folder, onRename, ...options }: Options): () => Promise<Project> {
  const compile = templateCompiler(options.urlOf);
  let { template } = options;
  let clips: PreviewedClip[] | undefined;
  let problem: string | undefined;
  let inputs: FileVersions = new Map();
  let own: FileVersions = new Map();
  /** Those that have gone too: a file that is renamed while the folder is read is in it under neither name. */
  const seen: FileVersions = new Map();
  let lastCode = '';

  async function reloadClips(): Promise<void> {
    inputs = new Map();
    const willRead = async (file: string): Promise<void> => void inputs.set(file, await versionOf(file));
    try {
      clips = await loadPreviews({
        ...options,
        template,
        willRead,
        onProgress: clips ? undefined : options.onProgress,
      });
      problem = undefined;
    } catch (error) {
      if (!clips || options.signal?.aborted) throw error;
      if (messageOf(error) !== problem) options.onWarning?.(messageOf(error));
      problem = messageOf(error);
    }
  }

  function compileAll(): ReturnType<typeof compile> {
    const named = clips!.flatMap(({ clip }) => templateFilesOf(clip));
    const files = new Map(named.map((name) => [name, path.resolve(folder, name)]));
    const taken = new Set(files.values());
    for (const file of own.keys()) if (!taken.has(file)) files.set(planPath(folder, file), file);
    return compile(files);
  }

  return async () => {
    own = await versionsOf(await findOwnTemplates(process.cwd()));
    const renames = findRenames(seen, own);
    for (const [file, version] of own) if (version) seen.set(file, version);
    for (const [from, to] of renames) {
      seen.delete(from);
      if (template && path.resolve(template) === from) template = to;
      await onRename(planPath(folder, from), planPath(folder, to));
    }
    if (!clips || renames.length > 0 || (await hasChanged(inputs))) await reloadClips();

    const code = await compileAll();
    // A template's new version may be what the clips were waiting for.
    const version = JSON.stringify(code);
    if (problem && version !== lastCode) await reloadClips();
    lastCode = version;
    return { clips: clips!, code: await compileAll(), problem, isDemo: !options.plan };
  };
}
