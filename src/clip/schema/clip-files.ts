import { isLut } from './edit-schema.ts';
import type { ClipProps } from './plan-schema.ts';
import { isTemplateFile } from './template-files.ts';
import { mediaOf } from '../overlays/overlay-kinds.ts';

/** What a file is for. A `note` is named in the plan, but not read to render it. */
export type FileUse =
  'footage' | 'broll' | 'matte' | 'image' | 'sound' | 'lut' | 'font' | 'template' | 'note';

export type ClipFile = { file: string; use: FileUse; field: PropertyKey[] };

/** Every path in a clip, with the field that holds it. The clip's own `source` is first. */
export function clipFiles(clip: ClipProps): ClipFile[] {
  const files: ClipFile[] = [];
  const add = (use: FileUse, file: string | undefined, ...field: PropertyKey[]): void => {
    if (file !== undefined) files.push({ file, use, field });
  };
  add('footage', clip.source, 'source');
  clip.tracks?.forEach(({ source }, index) => add('footage', source, 'tracks', index, 'source'));
  clip.segments.forEach(({ source }, index) => add('footage', source, 'segments', index, 'source'));
  clip.sounds?.forEach(({ source }, index) => add('sound', source, 'sounds', index, 'source'));
  clip.fonts?.forEach(({ file }, index) => add('font', file, 'fonts', index, 'file'));
  clip.speakers?.forEach(({ thumbnail }, index) => add('note', thumbnail, 'speakers', index, 'thumbnail'));
  add('note', clip.transcript, 'transcript');
  add('image', clip.audiogram?.coverArt, 'audiogram', 'coverArt');
  add('matte', clip.matte?.source, 'matte', 'source');
  if (isLut(clip.grade)) add('lut', clip.grade, 'grade');

  const perAspect = Object.entries(clip.aspects ?? {}).map(([aspect, fields]) => ({
    fields,
    at: ['aspects', aspect],
  }));
  for (const { fields, at } of [{ fields: clip, at: [] }, ...perAspect]) {
    if (isTemplateFile(fields?.template)) add('template', fields.template, ...at, 'template');
    fields?.overlays?.forEach((overlay, index) => {
      if (!('source' in overlay)) return;
      add(
        mediaOf(overlay)?.isFootage ? 'broll' : 'image',
        overlay.source,
        ...at,
        'overlays',
        index,
        'source',
      );
    });
  }
  return files;
}

const MEDIA: FileUse[] = ['footage', 'broll', 'matte', 'image', 'sound'];

/** The files that are shown or heard. A composition's `footage` describes each of them. */
export const mediaFiles = (clip: ClipProps): ClipFile[] =>
  clipFiles(clip).filter(({ use }) => MEDIA.includes(use));

/** A copy of the clip with each path replaced. */
export function mapClipFiles(clip: ClipProps, replace: (found: ClipFile) => string): ClipProps {
  type Holder = Record<PropertyKey, unknown>;
  const copy = structuredClone(clip);
  for (const found of clipFiles(clip)) {
    const holder = found.field.slice(0, -1).reduce<Holder>((outer, key) => outer[key] as Holder, copy);
    holder[found.field.at(-1)!] = replace(found);
  }
  return copy;
}
