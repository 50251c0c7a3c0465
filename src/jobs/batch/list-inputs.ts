import path from 'node:path';
import { BATCH_OPTIONS, type BatchSettings } from '../../options/batch-options.ts';
import { mapOptionPaths } from '../../options/map-option-paths.ts';
import { allOptions } from '../../options/option.ts';
import { parseTrack } from '../../options/parse-track.ts';

/** Options that say where and how the work is done, and leave each plan as it is. */
const NOT_IN_PLAN = new Set(['media', 'out', 'strict']);

/** The options that shape a plan, with paths as the results' folder sees them, and the files that they name. */
export function listInputs({ render: _render, batch: _batch, ...groups }: BatchSettings): {
  options: unknown;
  files: string[];
} {
  const declared = allOptions(BATCH_OPTIONS);
  const files: string[] = [];
  const values = Object.assign({}, ...Object.values(groups)) as Record<string, unknown>;
  const options = Object.keys(values)
    .filter((name) => values[name] !== undefined && !NOT_IN_PLAN.has(name))
    .sort()
    .map((name) => [
      name,
      mapOptionPaths(name, declared[name]!, values[name], (file) => {
        files.push(name === 'track' ? parseTrack(file).name : file);
        return path.relative(groups.output.out, file);
      }),
    ]);
  return { options, files };
}
