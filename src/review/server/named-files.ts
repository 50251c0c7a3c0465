import path from 'node:path';
import { clipFiles } from '../../clip/schema/clip-files.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { HttpError } from './http-error.ts';

/** The only files that the page may read or put in a plan: those that the plan has named, and our own results. */
export type NamedFiles = {
  /** What the plan's paths are relative to. */
  folder: string;
  /** Admits the files of clips that were read from disk, or that the server completed. */
  learn: (clips: ClipProps[]) => void;
  /** Admits a file that a plan may name. */
  admit: (name: string) => void;
  /** All that were learnt or admitted, from `folder`. */
  names: () => string[];
  /** Admits a file that the server made, and gives its address. */
  urlOf: (file: string) => string;
  /** The absolute path of an admitted file. */
  resolve: (name: string) => string;
  /** Refuses clips from the page that name any other file. */
  check: (clips: ClipProps[]) => void;
};

const pathsIn = (clips: ClipProps[]): string[] => clips.flatMap(clipFiles).map(({ file }) => file);

/** `query` is added to each address. */
export function namedFiles(folder: string, query: Record<string, string> = {}): NamedFiles {
  const admitted = new Set<string>();
  const results = new Set<string>();
  const admit = (name: string): void => void admitted.add(path.resolve(folder, name));
  const resolve = (name: string): string => {
    const file = path.resolve(folder, name);
    if (!admitted.has(file) && !results.has(file))
      throw new HttpError(403, `The plan does not name ${name}.`);
    return file;
  };
  return {
    folder,
    resolve,
    admit,
    names: () => [...admitted].map((file) => path.relative(folder, file)),
    learn: (clips) => pathsIn(clips).forEach(admit),
    check: (clips) => pathsIn(clips).forEach(resolve),
    urlOf(file) {
      results.add(path.resolve(folder, file));
      return `/file?${new URLSearchParams({ path: file, ...query })}`;
    },
  };
}
