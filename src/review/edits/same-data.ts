import type { ClipProps } from '../../clip/schema/plan-schema.ts';

const inKeyOrder = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** JSON that does not depend on the order of fields. */
const canonical = (value: unknown): string | undefined => JSON.stringify(value, inKeyOrder);

/** Whether two values say the same in a plan file. */
export const isSameData = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);

const digests = new WeakMap<ClipProps, string>();

/** Changes with whatever a clip's video, subtitles, cover or post would. */
export function digestOf(clip: ClipProps): string {
  if (!digests.has(clip)) {
    const { doubts, otherHooks, score, reason, ...rendered } = clip;
    // FNV-1a, since a browser's own hashes are asynchronous.
    let hash = 0x811c9dc5;
    for (const letter of canonical(rendered)!) hash = Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193);
    digests.set(clip, (hash >>> 0).toString(36));
  }
  return digests.get(clip)!;
}
