import { isLut, type Overlay } from '../../../clip/schema/edit-schema.ts';
import type { ClipProps, Segment } from '../../../clip/schema/plan-schema.ts';
import { isTemplateFile } from '../../../clip/schema/template-files.ts';
import { sourcesOf } from '../../../clip/time/timeline.ts';
import { joinRanges } from '../../edits/script.ts';
import { mediaOf } from '../../../clip/overlays/overlay-kinds.ts';

/** Segments are widened to this grid, so that most trims need no new proxy. */
const GRID_MS = 10_000;

/** Only what decides the files that a clip plays, so that most edits leave it the same. */
export function outlineClip(clip: ClipProps): ClipProps {
  const { source, audioTrack, tracks, fonts, matte, audiogram, grade } = clip;
  const segments = sourcesOf(clip).flatMap((file): Segment[] => {
    const widened = clip.segments
      .filter((segment) => (segment.source ?? source) === file)
      .map(({ startMs, endMs }) => ({
        startMs: Math.floor(startMs / GRID_MS) * GRID_MS,
        endMs: Math.ceil(endMs / GRID_MS) * GRID_MS,
      }));
    return joinRanges(widened).map((range) => (file === source ? range : { ...range, source: file }));
  });
  const perAspect = Object.entries(clip.aspects ?? {}).map(([aspect, fields]) => [
    aspect,
    outlineFields(fields ?? {}),
  ]);
  return {
    ...{
      id: 'preview',
      source,
      audioTrack,
      tracks,
      segments,
      fonts,
      matte,
      audiogram,
      ...outlineFields(clip),
    },
    grade: isLut(grade) ? grade : undefined,
    sounds: clip.sounds?.map((sound) => ({ source: sound.source, startMs: sound.startMs })),
    aspects: Object.fromEntries(perAspect),
  };
}

type AspectFields = Pick<ClipProps, 'template' | 'overlays'>;

function outlineFields({ template, overlays }: AspectFields): AspectFields {
  const outlineOverlay = (overlay: Overlay): Overlay[] => {
    if (!('source' in overlay) || overlay.source === undefined) return [];
    const { source } = overlay;
    const media = mediaOf(overlay);
    return [media?.isFootage ? { type: 'broll', source, startMs: media.startMs } : { type: 'image', source }];
  };
  return {
    template: isTemplateFile(template) ? template : undefined,
    overlays: overlays?.flatMap(outlineOverlay),
  };
}
