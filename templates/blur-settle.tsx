import { BareHook, defineTemplate, KeyWords, SOFT_SHADOW } from './kit.ts';

export const blurSettle = defineTemplate({
  name: 'blur-settle',
  description: 'Spaced film-title capitals that come into focus',
  style: {
    ...SOFT_SHADOW,
    fontSize: 58,
    fontWeight: 650,
    case: 'upper',
    letterSpacing: 13,
    wordSpacing: 12,
    lineHeight: 1.45,
    accentColor: '#ffd9a0',
    emphasisColor: '#ffd9a0',
    wordsPerPage: 5,
    wordEntrance: 'blur-settle',
    exit: 'blur-settle',
    hookCase: 'upper',
    hookColor: '#ffffff',
    boxRadius: 0,
  },
  Captions: KeyWords,
  Hook: (props) => <BareHook {...props} css={{ fontSize: '1em' }} />,
});
