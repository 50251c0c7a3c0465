import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { BatchOptions } from '../options/batch-options.ts';
import { checkProject } from '../options/project/check-project.ts';
import { beside } from '../style/preset.ts';
import { readSettings } from '../style/read-settings.ts';

export type ProjectOptions = Omit<BatchOptions, 'media' | 'llmCommand' | 'promptOut' | 'picks'>;

export const PROJECT_FILES = ['reelwright.yaml', 'reelwright.yml'] as const;

/** The project file of the working folder, if it has one. */
export const findProject = (): string | undefined => PROJECT_FILES.find((name) => existsSync(name));

/**
 * Reads and checks a project file. Its paths come back as the working folder sees them.
 *
 * @example
 * await makeBatch({ ...(await readProject('show/reelwright.yaml')), media: 'show/episodes' });
 */
export async function readProject(file: string): Promise<ProjectOptions> {
  const resolve = (written: string): string => {
    if (/^~[/\\]/.test(written)) return path.join(homedir(), written.slice(2));
    const found = beside(file, written);
    // A model is told from a name by its "./", which joining drops.
    return /^\.\.?[/\\]/.test(written) && !/^\.\.?[/\\]/.test(found) && !path.isAbsolute(found)
      ? `./${found}`
      : found;
  };
  return checkProject(await readSettings(file, 'project file', { mayBeEmpty: true }), file, resolve);
}
