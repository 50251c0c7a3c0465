import type { Template } from '../../templates/template.ts';
import { pendingDelays } from '../remotion-internals.ts';
import { runTemplate } from '../template-files/run-template.ts';
import { sharedModules } from '../template-files/shared-modules.ts';
import type { Project } from './preview.ts';

export type OwnTemplate = {
  template: Template;
  styles: string;
  /** Settles once what the file began to load, such as a font, is there. */
  loaded: Promise<void>;
};

export type OwnTemplates = Record<string, OwnTemplate | Error>;

const POLL_MS = 20;
const lastRun = new Map<string, { version: string; own: OwnTemplate | Error }>();

/** Runs each template file, once for each version of it. One that fails leaves the others working. */
export function loadOwnTemplates(code: Project['code'] = {}): OwnTemplates {
  return Object.fromEntries(
    Object.entries(code).map(([name, each]) => {
      const version = JSON.stringify(each);
      if (lastRun.get(name)?.version !== version)
        lastRun.set(name, { version, own: 'error' in each ? new Error(each.error) : run(name, each) });
      return [name, lastRun.get(name)!.own];
    }),
  );
}

function run(name: string, { script, styles }: { script: string; styles: string }): OwnTemplate | Error {
  const earlier = new Set(pendingDelays());
  try {
    const template = runTemplate(name, script, { modules: sharedModules });
    return { template, styles, loaded: continued(pendingDelays().filter((handle) => !earlier.has(handle))) };
  } catch (error) {
    return error as Error;
  }
}

async function continued(handles: number[]): Promise<void> {
  while (handles.some((handle) => pendingDelays().includes(handle)))
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
