import { BareHook, defineTemplate, KeyWords, SOFT_SHADOW } from './kit.ts';

export const fade = defineTemplate({
  name: 'fade',
  description: 'Calm sentence-case words that fade in one by one',
  style: {
    ...SOFT_SHADOW,
    font: 'Inter',
    fontSize: 70,
    fontWeight: 650,
    letterSpacing: -2.5,
    wordSpacing: 6,
    accentColor: '#a9e4ff',
    emphasisColor: '#a9e4ff',
    wordsPerPage: 7,
    wordEntrance: 'fade',
    exit: 'fade',
    headingFont: 'Inter',
    hookColor: '#ffffff',
  },
  Captions: KeyWords,
  Hook: BareHook,
});
