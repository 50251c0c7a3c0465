import type { SoundCue } from '../../../compositions/stage/protocol.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import type { ClipJob } from '../clip-job.ts';

export type TemplateSound = SoundCue & { media: MediaInfo };

/** Listening renders every frame once more, which a template that names no such element is spared. */
const MAY_SOUND = /\.(Html5|Offthread)?(Audio|Video)\b/;

/** What a clip's template plays with `<Audio>`. All aspects share one sound, so it is heard in the first. */
export async function templateSounds(
  job: ClipJob & { onWarning: (message: string) => void },
): Promise<TemplateSound[]> {
  const templates = Object.values(job.templates ?? {});
  if (!templates.some(({ script }) => MAY_SOUND.test(script))) return [];
  const { cues, fileAt } = await job.browser.withStage(job, async (stage, { files }) => ({
    cues: await stage.listen(job.aspects[0]!),
    fileAt: files.fileAt,
  }));

  const probed = new Map<string, MediaInfo | undefined>();
  const sounds: TemplateSound[] = [];
  for (const cue of cues) {
    if (!probed.has(cue.src)) {
      const file = fileAt(cue.src);
      if (!file) {
        job.onWarning(
          `${cue.name} plays ${cue.src.slice(0, 80) || 'a <Video> of @remotion/media'}, whose sound is left out. ` +
            'Use <Audio> with a file that is imported or in the public folder.',
        );
      }
      probed.set(cue.src, file ? await probeMedia(file, { signal: job.signal }) : undefined);
    }
    const media = probed.get(cue.src);
    if (media && media.audio.length > 0) sounds.push({ ...cue, media });
  }
  return sounds;
}
