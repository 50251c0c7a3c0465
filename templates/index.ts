import { bigWord } from './big-word.tsx';
import { blurSettle } from './blur-settle.tsx';
import { bounce } from './bounce.tsx';
import { broadcast } from './broadcast.tsx';
import { cinema } from './cinema.tsx';
import { clean } from './clean.tsx';
import { editorial } from './editorial.tsx';
import { emoji } from './emoji.tsx';
import { fade } from './fade.tsx';
import { karaoke } from './karaoke.tsx';
import { lecture } from './lecture.tsx';
import { marker } from './marker.tsx';
import { neon } from './neon.tsx';
import { newsBar } from './news-bar.tsx';
import { onAir } from './on-air.tsx';
import { outline } from './outline.tsx';
import { podcastCard } from './podcast-card.tsx';
import { pop } from './pop.tsx';
import { poster } from './poster.tsx';
import { quoteCard } from './quote-card.tsx';
import { scaleSettle } from './scale-settle.tsx';
import { slideUp } from './slide-up.tsx';
import { slidingBox } from './sliding-box.tsx';
import { socialPost } from './social-post.tsx';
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
  podcastCard,
  quoteCard,
  newsBar,
  lecture,
  cinema,
  socialPost,
  poster,
  onAir,
];
export const DEFAULT_TEMPLATE: Template = pop;

export const findTemplate = (name: string | undefined, own: Template[] = []): Template | undefined =>
  name === undefined ? DEFAULT_TEMPLATE : [...own, ...TEMPLATES].find((template) => template.name === name);
