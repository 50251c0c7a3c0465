import { AbsoluteFill } from 'remotion';
import {
  byAspect,
  Byline,
  defineTemplate,
  Footage,
  inkOn,
  keyColor,
  place,
  showOptions,
  TextBox,
  Words,
  type FrameSetting,
  type Rect,
} from './kit.ts';

const layout = (setting: FrameSetting): Record<'picture' | 'tag' | 'bar' | 'headline' | 'captions', Rect> =>
  byAspect(setting, {
    '9:16': {
      picture: [0, 160, 1080, 850],
      tag: [120, 950, 840, 60],
      bar: [0, 1010, 1080, 160],
      headline: [120, 1020, 840, 140],
      captions: [120, 1176, 840, 184],
    },
    '1:1': {
      picture: [0, 0, 1080, 740],
      tag: [60, 684, 960, 56],
      bar: [0, 740, 1080, 116],
      headline: [60, 748, 960, 100],
      captions: [60, 860, 960, 170],
    },
    '16:9': {
      picture: [0, 0, 1920, 930],
      tag: [120, 758, 1680, 56],
      bar: [120, 814, 1680, 116],
      headline: [150, 822, 1620, 100],
      captions: [120, 928, 1680, 102],
    },
  });

export const newsBar = defineTemplate({
  name: 'news-bar',
  description: 'A news channel: a red tag, a white headline bar, and the words in the strip under it',
  style: {
    font: 'Inter',
    fontSize: 52,
    fontWeight: 650,
    letterSpacing: -1,
    accentColor: '#d90f28',
    emphasisColor: '#ffd84d',
    wordsPerPage: 8,
    headingFont: 'Oswald',
    hookCase: 'upper',
  },
  options: showOptions('#0a1c44'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Captions: ({ page, frame, options }) => (
    <Words page={page} style={{ color: inkOn(options.groundColor, options.color) }}>
      {(word) => (
        <span style={{ color: keyColor(word, options), opacity: frame < word.from ? 0.55 : undefined }}>
          {word.text}
        </span>
      )}
    </Words>
  ),
  Frame: ({ options, speaker, audiogram, ...setting }) => {
    const { picture, tag, bar, headline } = layout(setting);
    const { groundColor, accentColor, hookColor, hookBoxColor } = options;
    const show = options.show || audiogram?.show;
    const hasBar = setting.title !== '';
    const bottom = bar.y + bar.height;
    const cell = { display: 'inline-block', padding: '8px 24px' };
    return (
      <AbsoluteFill style={{ background: groundColor }}>
        <div
          style={{
            position: 'absolute',
            inset: 0,
            top: bottom,
            background:
              'repeating-linear-gradient(120deg, rgba(255, 255, 255, 0.07) 0 3px, transparent 3px 36px)',
            maskImage: 'linear-gradient(transparent 25%, #000)',
          }}
        />
        <Footage style={place(hasBar ? picture : { ...picture, height: bottom })} />
        <div
          style={{
            ...place({ x: 0, y: bottom - 6, width: setting.width, height: 6 }),
            background: accentColor,
          }}
        />
        {hasBar && <div style={{ ...place({ ...bar, height: bar.height - 6 }), background: hookBoxColor }} />}
        <TextBox
          area={headline}
          style={{
            fontSize: 70,
            lineHeight: 1.08,
            color: hookColor,
            textTransform: options.hookCase === 'upper' ? 'uppercase' : undefined,
          }}
        >
          {setting.title}
        </TextBox>
        <TextBox
          area={hasBar ? tag : { ...tag, y: tag.y + bar.height - 6 }}
          align="bottom"
          style={{ display: 'flex', fontSize: 33, fontWeight: 600, whiteSpace: 'nowrap' }}
        >
          {show && (
            <span
              style={{
                ...cell,
                background: accentColor,
                color: inkOn(accentColor),
                textTransform: 'uppercase',
                letterSpacing: '0.06em',
              }}
            >
              {show}
            </span>
          )}
          <Byline
            speaker={speaker}
            style={{
              ...cell,
              background: show ? groundColor : accentColor,
              color: inkOn(show ? groundColor : accentColor),
            }}
          />
        </TextBox>
      </AbsoluteFill>
    );
  },
});
