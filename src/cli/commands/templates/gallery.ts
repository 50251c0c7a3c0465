import { InvalidArgumentError, type Command } from 'commander';
import { parseCrop } from '../../../options/groups/framing.ts';
import { parseTime } from '../../../options/parse-range.ts';
import { runJob } from '../../run-job.ts';

type Flags = { at?: number; aspect?: string; template?: string };

function parseMoment(text: string): number {
  const ms = parseTime(text);
  if (ms === undefined)
    throw new InvalidArgumentError('Write seconds or a clock time, such as 83.9 or 1:23.');
  return ms;
}

export function addGalleryCommand(templates: Command): void {
  templates
    .command('gallery')
    .description('draw the templates side by side, in one picture')
    .argument('[media]', 'a recording to draw them on (default: the demo)')
    .option('--out <file>', 'a .png, .jpg or .webp file (default: gallery.png)')
    .option('--at <time>', 'the moment of the recording (default: a third of the way in)', parseMoment)
    .option(
      '--crop <where>',
      'center, left, right or a fraction of the width (default: the speaker)',
      parseCrop,
    )
    .option('--aspect <ratio>', 'the shape of each tile (default: 1:1)')
    .option('--text <words>', 'what the captions say')
    .option('--template <list>', 'only these names, presets or .tsx files, with commas')
    .option('--brand <file>', "in a brand kit's fonts and colours")
    .addHelpText(
      'after',
      '\nExample:\n  reelwright templates gallery talk.mp4 --at 1:23 --aspect 9:16 --out looks.jpg',
    )
    .action(async (media: string | undefined, { at, aspect, template, ...flags }: Flags) => {
      const { spellAspect } = await import('../../../clip/geometry/aspect.ts');
      const { galleryOptionsSchema } = await import('../../../jobs/gallery/gallery-options.ts');
      const { validate } = await import('../../../clip/schema/validate.ts');
      const options = validate(galleryOptionsSchema, {
        ...flags,
        media,
        atMs: at,
        aspect: aspect && spellAspect(aspect),
        template: template?.split(',').map((name) => name.trim()),
      });
      const { drawGallery } = await import('../../../jobs/gallery/draw-gallery.ts');
      console.log(await runJob((job) => drawGallery({ ...options, ...job })));
    });
}
