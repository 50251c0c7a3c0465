import path from 'node:path';
import { openEdits } from '../../editing/open-edits.ts';
import { InputError } from '../../errors.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import type { JobOptions } from '../../job.ts';
import type { BatchSettings } from '../../options/batch-options.ts';
import { checkPlanSettings } from '../../options/plan-options.ts';
import { loadStyle } from '../../style/load-style.ts';

/** Refuses what would fail every recording, before any is started. `isOne` if there is and will be only one. */
export async function checkBatch(settings: BatchSettings, isOne: boolean, job: JobOptions): Promise<void> {
  const { source, llm } = settings;
  const ofOne = {
    promptOut: llm.promptOut,
    ...(!isOne && { transcript: source.transcript, track: source.track?.[0], picks: llm.picks }),
  };
  const [name] = Object.entries(ofOne).find(([, value]) => value !== undefined) ?? [];
  if (name) {
    const how =
      name === 'transcript'
        ? "Put each transcript beside its recording, under the recording's name."
        : 'Name one recording at a time.';
    throw new InputError(
      `options.${name} is for one recording, not for several, a folder or a feed.\n${how}`,
      {
        field: `options.${name}`,
      },
    );
  }
  const out = path.resolve(settings.output.out);
  checkPlanSettings({ ...settings, source: { ...source, media: '' } });
  await loadStyle(settings.style);
  await openEdits(settings.edits, out, job);
  await prepareFolder(out);
}
