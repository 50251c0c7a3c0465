import { defineTemplate, Words } from './kit.ts';

export const broadcast = defineTemplate({
  name: 'broadcast',
  description: 'Television subtitles: whole phrases, each line in a black box',
  style: {
    font: 'Inter',
    fontSize: 54,
    fontWeight: 550,
    lineHeight: 1.3,
    accentColor: '#d81e2c',
    boxColor: '#0a0a0c',
    boxShape: 'lines',
    boxPadding: 36,
    boxRadius: 0,
    wordsPerPage: 11,
    headingFont: 'Inter',
    hookColor: '#ffffff',
    hookBoxColor: '#d81e2c',
    lowerThirdColor: '#101114',
    lowerThirdBoxColor: '#ffffff',
  },
  Captions: ({ page }) => <Words page={page} />,
});
