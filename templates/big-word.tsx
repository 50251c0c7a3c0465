import { BareHook, defineTemplate, KeyWords } from './kit.ts';

export const bigWord = defineTemplate({
  name: 'big-word',
  description: 'One huge word at a time',
  style: {
    font: 'Anton',
    fontSize: 200,
    case: 'upper',
    letterSpacing: 1,
    lineHeight: 1.15,
    emphasisColor: '#ffe01b',
    strokeWidth: 3,
    shadowColor: '#000000',
    shadowOffset: 4,
    wordsPerPage: 1,
    lines: 1,
    entrance: 'pop',
    headingFont: 'Anton',
    hookCase: 'upper',
    hookColor: '#ffe01b',
  },
  Captions: KeyWords,
  Hook: (props) => <BareHook {...props} css={{ fontSize: '1.4em', letterSpacing: 0 }} />,
});
