import path from 'node:path';

/** How a plan in `folder` names a file: relatively, so that the two can move together, unless they share only the root. */
export function planPath(folder: string, file: string): string {
  const absolute = path.resolve(file);
  const topFolder = (name: string): string => name.split(path.sep, 2).join(path.sep);
  const near = topFolder(path.resolve(folder)) === topFolder(absolute);
  return near ? path.relative(folder, absolute).replaceAll(path.sep, '/') : absolute;
}
