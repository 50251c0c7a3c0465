import { bigWord } from './big-word.tsx';
import { blurSettle } from './blur-settle.tsx';
import { bounce } from './bounce.tsx';
import { broadcast } from './broadcast.tsx';
import { clean } from './clean.tsx';
import { editorial } from './editorial.tsx';
import { emoji } from './emoji.tsx';
import { fade } from './fade.tsx';
import { karaoke } from './karaoke.tsx';
import { marker } from './marker.tsx';
import { neon } from './neon.tsx';
import { outline } from './outline.tsx';
import { pop } from './pop.tsx';
import { scaleSettle } from './scale-settle.tsx';
import { slideUp } from './slide-up.tsx';
import { slidingBox } from './sliding-box.tsx';
import { speakers } from './speakers.tsx';
import { stack } from './stack.tsx';
import { sticker } from './sticker.tsx';
import { subtitle } from './subtitle.tsx';
import type { Template } from './template.ts';
import { typewriter } from './typewriter.tsx';

export const TEMPLATES: Template[] = [
  pop,
  karaoke,
  clean,
  slidingBox,
  bigWord,
  fade,
  typewriter,
  bounce,
  slideUp,
  scaleSettle,
  blurSettle,
  neon,
  outline,
  broadcast,
  editorial,
  speakers,
  emoji,
  marker,
  sticker,
  stack,
  subtitle,
];
export const DEFAULT_TEMPLATE: Template = pop;

export const findTemplate = (name: string | undefined, own: Template[] = []): Template | undefined =>
  name === undefined ? DEFAULT_TEMPLATE : [...own, ...TEMPLATES].find((template) => template.name === name);
