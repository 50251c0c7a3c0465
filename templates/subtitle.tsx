import { defineTemplate, Words } from './kit.ts';

export const subtitle = defineTemplate({
  name: 'subtitle',
  description: 'Film subtitles: still, pale yellow and thinly outlined',
  style: {
    font: 'Inter',
    fontSize: 56,
    fontWeight: 600,
    letterSpacing: -1,
    lineHeight: 1.25,
    color: '#fff3a8',
    accentColor: '#fff3a8',
    strokeWidth: 5.5,
    shadowColor: '#000000',
    shadowOffset: 2.5,
    wordsPerPage: 12,
    headingFont: 'Inter',
    hookColor: '#ffffff',
    hookBoxColor: '#101114',
  },
  Captions: ({ page }) => <Words page={page} />,
});
