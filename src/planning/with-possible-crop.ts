import { FACES_NEEDED } from '../clip/layouts/layouts.ts';
import { messageOf } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { loadRuntime } from '../models/onnx/open-session.ts';
import type { FramingOptions } from '../options/groups/framing.ts';

/** The options with a centre crop, and a warning, if faces are wanted but not needed and their runtime cannot be loaded. */
export async function withPossibleCrop<Options extends FramingOptions & JobOptions>(
  options: Options,
): Promise<Options> {
  const { crop = 'auto', layout = 'auto', onWarning } = options;
  if (crop !== 'auto' || (layout !== 'auto' && FACES_NEEDED[layout] > 0)) return options;
  try {
    await loadRuntime();
    return options;
  } catch (error) {
    onWarning?.(`Faces cannot be found, so the picture is cropped at its centre. ${messageOf(error)}`);
    return { ...options, crop: 'center' };
  }
}
