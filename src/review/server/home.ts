import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { isRecordingName } from '../../files/is-recording-name.ts';
import { folderNameOfFile } from '../../jobs/batch/folder-name.ts';
import { outputOptions } from '../../options/groups/output.ts';
import type { Home, PlanningStatus, StartRequest } from '../protocol.ts';
import { HttpError } from './http-error.ts';
import { describePlan, findPlans, findRecordings, UPLOADS } from './list-folder.ts';
import { planningRunner, type PlanningRunner } from './planning-runner.ts';
import { closeSession, openSession, type Session } from './session.ts';
import { withWishes, type Show } from './show.ts';
import { storeUpload } from './store-upload.ts';

/** A folder's recordings and plans. The page can name only those that are listed or were uploaded. */
export type HomeFolder = {
  describe: () => Promise<Home>;
  upload: (request: IncomingMessage, name: string) => Promise<string>;
  start: (request: StartRequest) => Promise<PlanningStatus>;
  planning: PlanningRunner;
  sessionOf: (plan: string) => Promise<Session>;
  close: () => Promise<void>;
};

export function homeFolder(folder: string, show: Show): HomeFolder {
  const planning = planningRunner();
  const sessions = new Map<string, Session>();
  const uploaded = new Set<string>();
  const outOf = ({ out = outputOptions.out.default }: { out?: string }): string => path.resolve(folder, out!);
  const plans = async (): Promise<string[]> => findPlans(folder, outOf(await show.readOptions()));

  async function describe(): Promise<Home> {
    const { count, template, brand } = await show.readOptions();
    const listed = [];
    for (const name of await plans()) listed.push(await describePlan(folder, name));
    return {
      folder,
      plans: listed.sort((a, b) => b.changedAt - a.changedAt),
      recordings: await findRecordings(folder),
      usual: { count, look: template ?? brand },
    };
  }

  async function start({ media, transcript, template, ...wishes }: StartRequest): Promise<PlanningStatus> {
    const offered = new Set([...(await findRecordings(folder)), ...uploaded]);
    const unknown = [media, transcript].find((name) => name !== undefined && !offered.has(name));
    if (unknown) throw new HttpError(403, `${unknown} is not one of this folder's recordings.`);
    return planning.start(async (job) => {
      const { promptOut, ...options } = withWishes(await show.readOptions(), wishes);
      const { planClips } = await import('../../planning/plan-clips.ts');
      const { file } = await planClips({
        ...options,
        media: path.join(folder, media),
        ...(transcript && { transcript: path.join(folder, transcript) }),
        ...(template && { template }),
        out: path.join(outOf(options), folderNameOfFile(path.parse(media).name)),
        ...job,
      });
      return { plan: path.relative(folder, file) };
    });
  }

  return {
    describe,
    start,
    planning,
    async upload(request, name) {
      const kind = isRecordingName(name) ? 'recording' : 'transcript';
      const stored = path.relative(
        folder,
        await storeUpload(request, { name, kind, folder: path.join(folder, UPLOADS) }),
      );
      uploaded.add(stored);
      return stored;
    },
    async sessionOf(plan) {
      if (!sessions.has(plan) && !(await plans()).includes(plan)) {
        throw new HttpError(404, `There is no ${plan} in ${folder}.`);
      }
      if (!sessions.has(plan)) {
        const session = openSession(path.resolve(folder, plan), { plan });
        sessions.set(plan, session);
        // A page that outlived the last server saves without opening first. The store works in turn.
        void session.store.open().catch(() => {});
      }
      return sessions.get(plan)!;
    },
    async close() {
      await Promise.all([planning.cancel(), ...[...sessions.values()].map(closeSession)]);
    },
  };
}
