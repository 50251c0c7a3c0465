import type { ClipFile, FileUse } from '../../clip/schema/clip-files.ts';
import { refuseField } from '../faults.ts';
import type { Media } from './identify-media.ts';

/** Any other use, one added later included, counts as media. */
const NEVER_OPENED_AS_MEDIA: FileUse[] = ['note', 'font', 'lut'];

export const isUsedAsMedia = ({ use }: ClipFile): boolean => !NEVER_OPENED_AS_MEDIA.includes(use);

export function checkDuration(durationMs: number, maxDurationMs: number, field: PropertyKey[]): void {
  if (durationMs <= maxDurationMs) return;
  throw refuseField(
    field,
    `is ${durationMs / 1000} s long, and the limit is ${maxDurationMs / 1000} s.\nSplit it, or have the operator raise --max-duration.`,
    'too_large',
  );
}

/** Refuses a file that ffmpeg must not be given, or that is too long. */
export function checkMedia(
  { name, media }: { name: string; media: Media | null },
  field: PropertyKey[],
  maxDurationMs: number,
): void {
  if (media) return checkDuration(media.durationMs, maxDurationMs, field);
  throw refuseField(
    field,
    `(${name}) is not a recording, sound or picture that can be read. It may be truncated, or a playlist.\nGive the file itself, such as an MP4, MOV, MKV, MP3 or PNG.`,
  );
}
