import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import { messageOf } from '../../errors.ts';
import { writeUnlessEdited } from '../../files/write-unless-edited.ts';
import type { JobOptions } from '../../job.ts';
import type { CheckedClip } from '../checked-clip.ts';
import type { ClipResult, RenderedFile } from '../render-result.ts';
import { postText } from './post-text.ts';
import { writeCover } from './write-cover.ts';

/** Writes what a post needs besides the video: its text, and a cover for each rendered file. */
export async function writePost(
  checked: CheckedClip,
  files: RenderedFile[],
  { out, cover, signal, onWarning }: JobOptions & { out: string; cover?: boolean },
  chosen: Map<Aspect, Buffer>,
): Promise<Pick<ClipResult, 'post' | 'covers'>> {
  const { id } = checked.clip;
  const post = await writeUnlessEdited(
    path.resolve(out, `${id}.post.txt`),
    postText(checked.clip),
    onWarning,
  );
  if (cover === false) return { post };
  const covers = await Promise.all(
    files.map((file) =>
      writeCover(checked, file, { chosen: chosen.get(file.aspect), signal }).catch((error: unknown) => {
        signal?.throwIfAborted();
        onWarning?.(`${id}: the ${file.aspect} cover could not be made: ${messageOf(error)}`);
        return [];
      }),
    ),
  );
  return { post, covers: covers.flat() };
}
