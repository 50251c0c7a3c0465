import path from 'node:path';
import { lookOf } from '../../compositions/layers/look.ts';
import { footageOf } from '../media/footage-of.ts';
import { mediaFiles } from '../clip/schema/clip-files.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { fieldPath } from '../clip/schema/validate.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { isStill, probeStill } from '../media/probe/probe-still.ts';
import { checkTemplate } from '../style/check-template.ts';
import { doubtPlacement } from './doubt-placement.ts';

/** Adds doubts about what their text must cover to finished clips, whose paths are relative to `folder`. */
export async function checkPlacement(
  clips: ClipProps[],
  folder: string,
  { signal }: JobOptions,
): Promise<ClipProps[]> {
  const probed = new Map<string, MediaInfo>();
  const checked: ClipProps[] = [];
  for (const clip of clips) {
    const media: Record<string, MediaInfo> = Object.create(null);
    for (const { file, use } of mediaFiles(clip).filter(({ use }) => use !== 'sound')) {
      const whole = path.resolve(folder, file);
      if (!probed.has(file))
        probed.set(
          file,
          await (use === 'image' || isStill(whole) ? probeStill(whole) : probeMedia(whole, { signal })),
        );
      media[file] = probed.get(file)!;
    }
    // A template that loads only in a browser is taken to need as much room as the usual one.
    const { template } = await checkTemplate(clip, fieldPath, folder);
    const styled = {
      ...clip,
      template: template?.name,
      templateOptions: template ? clip.templateOptions : {},
    };
    checked.push(
      doubtPlacement(clip, footageOf(clip, media).footage, lookOf(styled, template ? [template] : [])),
    );
  }
  return checked;
}
