import { unwatchFile, watchFile } from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import { z } from 'zod';
import type { Edit } from '../../compositions/previews/preview.ts';
import { messageOf } from '../errors.ts';
import { withWorkFolder } from '../files/with-work-folder.ts';
import type { JobOptions } from '../job.ts';
import { serveFiles } from '../render/browser/serve-files.ts';
import { listenForEdits } from './listen-for-edits.ts';
import { loadPreviews } from './load-previews.ts';
import { presetWriter } from './preset-writer.ts';
import { runRemotionStudio } from './run-remotion-studio.ts';
import { writeProject } from './write-project.ts';

export const studioOptionsSchema = z.object({
  /** By default, the demo. */
  plan: z.string().min(1).optional(),
  /** Shows every clip in this template. */
  template: z.string().min(1).optional(),
  brand: z.string().min(1).optional(),
  /** A preset that keeps what is changed with the controls. */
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

/** The plan is polled, since editors save by replacing a file, which ends a watch on it. */
const POLL_MS = 300;

/** Serves Remotion Studio until the signal ends it. Returns the last state of the controls, if they were used. */
export async function openStudio(options: Options): Promise<Edit | undefined> {
  const { plan, out, open = true, signal, onWarning } = options;
  const savePreset = out === undefined ? undefined : await presetWriter(out, plan ? path.dirname(plan) : '.');
  const inTurn = pLimit(1);
  const carryOn = (work: () => Promise<void>): void =>
    void inTurn(work).catch((error: unknown) => signal.aborted || onWarning?.(messageOf(error)));

  let lastEdit: Edit | undefined;
  const server = await serveFiles();
  const edits = await listenForEdits((edit) => {
    lastEdit = edit;
    if (savePreset) carryOn(() => savePreset(edit));
  });
  try {
    await withWorkFolder(async (work) => {
      // Studio shows the folder's name as the project's.
      const folder = path.join(work, 'reelwright');
      const refresh = async (): Promise<void> => {
        const previews = await loadPreviews({ ...options, urlOf: server.urlOf });
        await writeProject(folder, { ...previews, editsUrl: edits.url, isDemo: !plan });
      };
      await refresh();
      const onSave = (): void => carryOn(refresh);
      if (plan) watchFile(plan, { interval: POLL_MS }, onSave);
      try {
        await runRemotionStudio(folder, { ...options, open });
      } finally {
        if (plan) unwatchFile(plan, onSave);
        // Lets a save that is under way finish.
        await inTurn(() => {});
      }
    });
  } finally {
    edits.close();
    await server.close();
  }
  return lastEdit;
}
