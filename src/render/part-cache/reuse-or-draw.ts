import { fileFingerprint } from '../../files/fingerprint.ts';
import { findBrowser } from '../../media/tools/find-browser.ts';
import type { ClipJob } from '../clip-job.ts';
import type { StripSheets } from '../fast/draw-sprites.ts';
import { reuseOrMake } from './reuse-or-make.ts';

/**
 * Draws a strip's sheets, unless the cache has those of the same markup. A clip with a template file or a font file
 * is always drawn, since either can change pixels from outside the markup.
 */
export function reuseOrDraw(job: ClipJob, { scan, layout, files, draw }: StripSheets): Promise<void> {
  if (!scan.digest || Object.keys({ ...job.templates, ...job.fonts }).length > 0) return draw();
  return reuseOrMake({
    files,
    force: job.force,
    inputs: async () => [
      [scan.digest, scan.plate, scan.glass, layout],
      await fileFingerprint((await findBrowser()).executable),
    ],
    make: () => draw().then(() => true),
  });
}
