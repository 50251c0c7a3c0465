import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../errors.ts';
import type { PlanningStatus, StartRequest } from '../../protocol.ts';
import { api } from '../api.ts';

/** A file that was dropped on the page, or the name of one that is already in the folder. */
export type Picked = File | string;

export type Planning = {
  status?: PlanningStatus;
  start: (media: Picked, transcript: Picked | undefined, choices: Omit<StartRequest, 'media'>) => void;
  cancel: () => void;
};

const POLL_MS = 400;

/** A file is copied once, however many tries it takes to plan. */
const copies = new WeakMap<File, string>();

export const planAddress = (plan: string): string => `/?${new URLSearchParams({ plan })}`;

/** Copies the files, starts the planning and follows it into the editor. After a reload it picks up a run under way. */
export function usePlanning(): Planning {
  const [status, setStatus] = useState<PlanningStatus>();
  const copying = useRef<AbortController>(undefined);
  const fail = (error: unknown): void =>
    setStatus({ state: 'failed', stages: [], warnings: [], error: messageOf(error) });

  async function follow(first: PlanningStatus | null): Promise<void> {
    for (let now = first; now?.state === 'running';) {
      setStatus(now);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      now = await api.planning();
      if (now?.plan) return location.assign(planAddress(now.plan));
      if (now?.state !== 'running') setStatus(now ?? undefined);
    }
  }
  useEffect(() => void api.planning().then(follow).catch(fail), []);

  async function copy(picked: Picked, signal: AbortSignal): Promise<string> {
    if (typeof picked === 'string') return picked;
    setStatus({
      state: 'running',
      stages: [{ stage: 'prepare', task: `Copying ${picked.name}`, progress: 0 }],
      warnings: [],
    });
    if (!copies.has(picked)) copies.set(picked, await api.upload(picked, signal));
    return copies.get(picked)!;
  }

  return {
    status,
    start(media, transcript, choices) {
      const { signal } = (copying.current = new AbortController());
      const run = async (): Promise<void> => {
        const files = {
          media: await copy(media, signal),
          transcript: transcript && (await copy(transcript, signal)),
        };
        await follow(await api.startPlanning({ ...choices, ...files }));
      };
      run().catch((error: unknown) => (signal.aborted ? setStatus(undefined) : fail(error)));
    },
    cancel() {
      copying.current?.abort();
      api.cancelPlanning().catch(fail);
    },
  };
}
