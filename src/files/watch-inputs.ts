import { stat } from 'node:fs/promises';
import { ReelwrightError } from '../errors.ts';
import { markRecording } from './recording-mark.ts';

/** The sample catches a copy that kept the old file's size and date. Null for a file that has gone. */
const stateOf = (file: string): Promise<string | null> =>
  Promise.all([stat(file), markRecording(file, '.')]).then(
    ([{ size, mtimeMs }, { sample }]) => [size, mtimeMs, sample].join(),
    () => null,
  );

/** Notes how some files are now. The function that it returns throws if one has since changed or gone. */
export async function watchInputs(given: string[]): Promise<() => Promise<void>> {
  const files = [...new Set(given)];
  const before = await Promise.all(files.map(stateOf));
  return async () => {
    for (const [index, file] of files.entries()) {
      const now = await stateOf(file);
      if (now === before[index]) continue;
      throw new ReelwrightError(
        `${file} was ${now === null ? 'removed' : 'changed or replaced'} while it was in use, so what was being made from it is thrown away.\nRun this again once the file is final.`,
        { code: 'source_changed', retryable: true },
      );
    }
  };
}
