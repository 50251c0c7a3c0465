import { defineTemplate, isLit, Words } from 'reelwright/template';

export default defineTemplate({
  name: 'underline',
  style: { font: 'Inter', strokeWidth: 5 },
  Captions: ({ page, frame, options }) => (
    <Words page={page}>
      {(word) => (
        <span
          style={{ borderBottom: `0.1em solid ${isLit(word, frame) ? options.accentColor : 'transparent'}` }}
        >
          {word.text}
        </span>
      )}
    </Words>
  ),
});
