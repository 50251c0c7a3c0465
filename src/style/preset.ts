import path from 'node:path';
import { isTemplateFile } from '../clip/schema/template-files.ts';
import type { FontFile, StyledRange } from '../clip/schema/word-style.ts';

/** Changes to a template. Its paths are relative to the working folder. */
export type Preset = {
  /** Where one of its fields was written, for an error. */
  nameOf: (field: PropertyKey[]) => string;
  /** The template that it starts from. */
  template?: string;
  options: Record<string, unknown>;
  fonts: FontFile[];
  wordStyles: StyledRange[];
};

export const isPresetFile = (template: string | undefined): template is string =>
  template !== undefined && /\.(json|ya?ml)$/i.test(template);

/** A path that was written in `file`, as the working folder sees it. */
export const beside = (file: string, written: string): string =>
  path.isAbsolute(written) ? written : path.join(path.dirname(file), written.replaceAll('\\', '/'));

/** A template's name as it is, and a template's or a preset's file as the working folder sees it. */
export const templateBeside = (file: string, written: string): string =>
  isTemplateFile(written) || isPresetFile(written) ? beside(file, written) : written;
