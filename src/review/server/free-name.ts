import { existsSync } from 'node:fs';
import path from 'node:path';

/** The file's own name if nothing has it, or else the first free one of name.2.ext, name.3.ext… */
export function freeName(file: string): string {
  const { dir, name, ext } = path.parse(file);
  let free = file;
  for (let number = 2; existsSync(free); number++) free = path.join(dir, `${name}.${number}${ext}`);
  return free;
}
