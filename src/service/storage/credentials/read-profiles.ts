import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Env } from './credentials.ts';

export type Profile = Partial<Record<string, string>>;

/** The profiles of AWS's shared config and credentials files, by name. The second file wins. */
export function readProfiles(env: Env): Map<string, Profile> {
  const home = env.HOME || homedir();
  const profiles = new Map<string, Profile>();
  for (const [given, name] of [
    [env.AWS_CONFIG_FILE, 'config'],
    [env.AWS_SHARED_CREDENTIALS_FILE, 'credentials'],
  ] as const) {
    let profile: Profile = {};
    const file = given ? given.replace(/^~(?=[/\\])/, home) : path.join(home, '.aws', name);
    for (const line of linesOf(file)) {
      const section = /^\s*\[\s*(?:profile\s+)?(.+?)\s*\]/.exec(line)?.[1];
      if (section) profiles.set(section, (profile = profiles.get(section) ?? {}));
      const [, key, value] = /^\s*(\w+)\s*=\s*(.*?)(?:\s+[#;].*|\s*)$/.exec(line) ?? [];
      if (key) profile[key.toLowerCase()] = value;
    }
  }
  return profiles;
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, 'utf8').split(/\r?\n/);
  } catch {
    return [];
  }
}
