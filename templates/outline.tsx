import { BareHook, defineTemplate, spotlight, Words } from './kit.ts';

/** Variable fonts build letters from shapes that overlap, and a hollow letter would show the seams. */
const SEAMLESS = /^[\p{sc=Latin}\P{L}]*$/u;

export const outline = defineTemplate({
  name: 'outline',
  description: 'Hollow capitals that fill in as they are spoken',
  style: {
    font: 'Anton',
    fontSize: 116,
    case: 'upper',
    letterSpacing: 3,
    lineHeight: 1.12,
    accentColor: '#3ff5d0',
    emphasisColor: '#ffe75e',
    shadowColor: 'rgba(0, 0, 0, 0.75)',
    shadowBlur: 10,
    shadowOffset: 2,
    boxRadius: 0,
    wordsPerPage: 4,
    headingFont: 'Anton',
    hookCase: 'upper',
    hookColor: '#ffffff',
  },
  Captions: ({ page, frame, options }) => (
    <Words page={page}>
      {(word) => {
        const ink = word.style?.color ?? options.color;
        const hollow =
          options.font === 'Anton' && SEAMLESS.test(word.text)
            ? { color: 'rgba(0, 0, 0, 0.45)', WebkitTextStroke: `0.032em ${ink}`, textShadow: 'none' }
            : {
                color: '#1c1d22',
                WebkitTextStroke: `0.064em ${ink}`,
                paintOrder: 'stroke',
                textShadow: 'none',
              };
        return (
          <span style={frame < word.from ? hollow : { color: spotlight(word, frame, options) }}>
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
  Hook: (props) => <BareHook {...props} css={{ fontSize: '1.4em', letterSpacing: 0 }} />,
});
