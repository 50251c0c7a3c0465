import path from 'node:path';
import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { BatchSettings } from '../../options/batch-options.ts';
import { folderNameOfTitle } from './folder-name.ts';
import { linkStem, listEntries, type Listing } from './list-entries.ts';
import { listInputs } from './list-inputs.ts';
import type { Watched } from './watch-entries.ts';

/** Lists each file, folder and feed that was named. Among several, one that cannot be read becomes a failure. */
export async function findSources(settings: BatchSettings, job: JobOptions): Promise<Watched[]> {
  const { latest, watch } = settings.batch;
  const options = {
    ...job,
    out: path.resolve(settings.output.out),
    latest,
    inputs: listInputs(settings).files,
  };
  const names = [settings.source.media].flat();
  const keys = new Set<string>();
  const sources: Watched[] = [];
  for (const given of names) {
    const list = async (): Promise<Listing> => {
      const listing = await listEntries(given, options);
      if (listing.entries.length > 0 || watch) return listing;
      throw new InputError(
        `${given} has no recordings in it.\nName the folder that holds them. Folders inside it are not searched.`,
        { code: 'nothing_found' },
      );
    };
    const { kind, entries } = await list().catch((error: unknown): Listing => {
      if (names.length === 1 || watch || !(error instanceof InputError)) throw error;
      const name = folderNameOfTitle(linkStem(given));
      return { kind: 'recording', entries: [{ media: given, name, key: given, version: '', error }] };
    });
    // A recording that is named twice is done once.
    sources.push({
      list,
      listing: { kind, entries: entries.filter(({ key }) => !keys.has(key) && keys.add(key)) },
    });
  }
  return sources;
}
