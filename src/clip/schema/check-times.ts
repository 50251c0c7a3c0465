import { InputError } from '../../errors.ts';
import type { ClipProps, Placed } from './plan-schema.ts';

type Lengths = {
  clipMs: number;
  sourceMs: (source: string) => number;
  nameOf: (field: PropertyKey[]) => string;
};

/** Tools differ by a few frames on how long a recording is. */
const END_TOLERANCE_MS = 100;

/** Refuses a time that lies outside its file or its clip, by its path in the plan. */
export function checkTimes(clip: ClipProps, { clipMs, sourceMs, nameOf }: Lengths): void {
  const pastFile = (field: PropertyKey[], ms: number, source: string, fix: string): InputError =>
    new InputError(
      `${nameOf(field)} is ${ms}, but ${source.split(/[/\\]/).at(-1)} is ${sourceMs(source)} ms long.\n${fix}`,
    );

  for (const [index, { source = clip.source, startMs, endMs }] of clip.segments.entries()) {
    if (endMs <= sourceMs(source) + END_TOLERANCE_MS && startMs < sourceMs(source)) continue;
    throw pastFile(
      ['segments', index, 'endMs'],
      endMs,
      source,
      'Shorten the segment, or check that "source" names the right file.',
    );
  }

  const perAspect = Object.entries(clip.aspects ?? {}).map(([aspect, fields]) => ({
    fields,
    at: ['aspects', aspect],
  }));
  for (const { fields, at } of [{ fields: clip, at: [] }, ...perAspect]) {
    const { lowerThirds, overlays, effects } = fields ?? {};
    const lists: Record<
      string,
      (Placed & { source?: string; startMs?: number; behind?: boolean })[] | undefined
    > = {
      ...{ lowerThirds, overlays, effects },
      sounds: fields === clip ? clip.sounds : undefined,
    };
    for (const [list, entries = []] of Object.entries(lists)) {
      for (const [index, { atMs, clipAtMs = 0, source, startMs = 0, behind }] of entries.entries()) {
        const field = (name: string): PropertyKey[] => [...at, list, index, name];
        if (clipAtMs >= clipMs || clipAtMs < -clipMs - END_TOLERANCE_MS) {
          throw new InputError(
            `${nameOf(field('clipAtMs'))} is ${clipAtMs}, but the clip is ${clipMs} ms long.\nMove it inside the clip, or remove it.`,
          );
        }
        if (atMs !== undefined && atMs > sourceMs(clip.source))
          throw pastFile(field('atMs'), atMs, clip.source, 'Move it earlier, or remove it.');
        if (source && startMs >= sourceMs(source))
          throw pastFile(field('startMs'), startMs, source, 'Start it earlier in its file.');
        if (behind && !clip.matte) {
          throw new InputError(
            `${nameOf(field('behind'))} needs to know where the speaker is.\nGive the clip a "matte". Planning makes one with options.matte: "auto".`,
          );
        }
      }
    }
  }
}
