import { existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pLimit from 'p-limit';
import { z } from 'zod';
import type { Project } from '../../compositions/previews/preview.ts';
import { TEMPLATES } from '../../templates/index.ts';
import { InputError, messageOf } from '../errors.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { withWorkFolder } from '../files/with-work-folder.ts';
import type { JobOptions } from '../job.ts';
import { serveFiles } from '../render/browser/serve-files.ts';
import { followProject } from './follow-project.ts';
import { listenForEdits } from './listen-for-edits.ts';
import { presetKeeper, type Outcome } from './preset-keeper.ts';
import { runRemotionStudio } from './run-remotion-studio.ts';
import { writeProject } from './write-project.ts';

export const studioOptionsSchema = z.object({
  /** By default, the demo. */
  plan: z.string().min(1).optional(),
  /** Shows every clip in this template. */
  template: z.string().min(1).optional(),
  brand: z.string().min(1).optional(),
  /** A new preset for the first look that is changed. By default, changes are saved beside their template. */
  out: z
    .string()
    .regex(/\.json$/i, 'must name a .json file')
    .optional(),
  port: z.int().min(1).max(65_535).optional(),
  /** False leaves the browser alone. */
  open: z.boolean().optional(),
});

type Options = z.input<typeof studioOptionsSchema> &
  JobOptions & { signal: AbortSignal; onReady: (url: string) => void };

/** Files are polled, since editors save by replacing one, which ends a watch on it. */
const POLL_MS = 300;

/** Serves Remotion Studio until the signal ends it. Returns what became of the changes made with its controls. */
export async function openStudio(options: Options): Promise<Outcome[]> {
  const { plan, out, open = true, signal, onWarning } = options;
  if (out !== undefined) await prepareOut(out);
  const folder = plan ? path.dirname(plan) : '.';
  const server = await serveFiles();
  const keeper = presetKeeper({ folder, home: '.', out, urlOf: server.urlOf });
  const inTurn = pLimit(1);
  const currentProject = followProject({
    ...options,
    folder,
    urlOf: server.urlOf,
    onRename: (from, to) => inTurn(() => keeper.follow(from, to)),
  });

  let project: Project;
  const edits = await listenForEdits((given) =>
    inTurn(() => keeper.sync(given, { clips: project.clips, looks: looksOf(project) })),
  );
  try {
    await withWorkFolder(async (work) => {
      // Studio shows the folder's name as the project's.
      const root = path.join(work, 'reelwright');
      const refresh = async (): Promise<void> => {
        project = await currentProject();
        await writeProject(root, { ...project, editsUrl: edits.url });
      };
      await refresh();
      let isRunning = true;
      const following = (async () => {
        while (await setTimeout(POLL_MS).then(() => isRunning))
          await refresh().catch((error: unknown) => signal.aborted || onWarning?.(messageOf(error)));
      })();
      try {
        await runRemotionStudio(root, { ...options, open });
      } finally {
        isRunning = false;
        await following;
      }
    });
  } finally {
    edits.close();
    // Lets a save that is under way finish.
    await inTurn(() => {});
    await server.close();
  }
  return keeper.outcomes();
}

const looksOf = ({ clips, code = {} }: Project): string[] => [
  ...new Set([...clips.map(({ look }) => look), ...Object.keys(code), ...TEMPLATES.map(({ name }) => name)]),
];

async function prepareOut(file: string): Promise<void> {
  if (existsSync(file)) {
    throw new InputError(
      `${file} already exists, and would be overwritten.\nChoose another name for options.out, or go on from it with options.template.`,
      { code: 'would_overwrite', field: 'options.out' },
    );
  }
  await prepareFolder(path.dirname(path.resolve(file)));
}
