import { clean } from './clean.tsx';
import { karaoke } from './karaoke.tsx';
import { pop } from './pop.tsx';
import type { Template } from './template.ts';

export const TEMPLATES: Template[] = [pop, karaoke, clean];
export const DEFAULT_TEMPLATE: Template = pop;

export const findTemplate = (name: string | undefined, own: Template[] = []): Template | undefined =>
  name === undefined ? DEFAULT_TEMPLATE : [...own, ...TEMPLATES].find((template) => template.name === name);
