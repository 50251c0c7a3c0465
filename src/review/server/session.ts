import path from 'node:path';
import { wordReader, type WordReader } from '../../transcript/word-reader.ts';
import { namedFiles, type NamedFiles } from './named-files.ts';
import { planStore, type PlanStore } from './plan-store.ts';
import { planningRunner, type PlanningRunner } from './planning-runner.ts';
import { renderRunner, type RenderRunner } from './render-runner.ts';

/** All that the server holds for one plan. */
export type Session = {
  files: NamedFiles;
  store: PlanStore;
  renders: RenderRunner;
  planning: PlanningRunner;
  readWords: WordReader;
};

/** `query` is what an address needs to reach this session. */
export function openSession(plan: string, query?: Record<string, string>): Session {
  const files = namedFiles(path.dirname(path.resolve(plan)), query);
  return {
    files,
    store: planStore(plan, files),
    renders: renderRunner(plan, files),
    planning: planningRunner(),
    readWords: wordReader(),
  };
}

export async function closeSession({ renders, planning, store }: Session): Promise<void> {
  await Promise.all([renders.close(), planning.cancel()]);
  // The store works in turn, so this waits for a save that is under way.
  await store.revision();
}
