import { z } from 'zod';
import { ASPECTS } from './geometry/aspect.ts';
import { line, time } from './schema/fields.ts';

/** Something that planning was unsure of, and that a person should look at before the clip is posted. */
export const doubt = z.strictObject({
  /** One word to sort by. Planning writes a `DoubtKind`, and a person or a script may write any other. */
  kind: z.string().min(1).max(40),
  message: line,
  /** In source time. Without them, the doubt is about the whole clip. */
  startMs: time.optional(),
  endMs: time.optional(),
  /** Set if it concerns only files of this shape, or of shapes nearest to it. */
  aspect: z.enum(ASPECTS).optional(),
});

export type Doubt = z.infer<typeof doubt>;
export type DoubtKind = 'speaker' | 'captions' | 'text' | 'picture' | 'sound' | 'cut';

/**
 * The clip with one more doubt. One that repeats an earlier doubt's words over a stretch that touches it is joined to it.
 *
 * @example
 * addDoubt(clip, { kind: 'captions', message: 'Speech here has no captions.', startMs: 61_000, endMs: 64_500 });
 */
export function addDoubt<Clip extends { doubts?: Doubt[] }>(
  clip: Clip,
  { kind, message, startMs, endMs, aspect }: Doubt & { kind: DoubtKind },
): Clip {
  let [from, to] = [startMs ?? -Infinity, endMs ?? Infinity];
  const others = (clip.doubts ?? []).filter((other) => {
    const [otherFrom, otherTo] = [other.startMs ?? -Infinity, other.endMs ?? Infinity];
    if (
      other.kind !== kind ||
      other.aspect !== aspect ||
      other.message !== message ||
      otherFrom > to ||
      otherTo < from
    )
      return true;
    [from, to] = [Math.min(from, otherFrom), Math.max(to, otherTo)];
    return false;
  });
  const added: Doubt = {
    kind,
    message: message.slice(0, line.maxLength!),
    ...(Number.isFinite(from) && { startMs: Math.max(0, Math.round(from)) }),
    ...(Number.isFinite(to) && { endMs: Math.max(0, Math.round(to)) }),
    ...(aspect && { aspect }),
  };
  return { ...clip, doubts: [...others, added].sort((a, b) => (a.startMs ?? -1) - (b.startMs ?? -1)) };
}
