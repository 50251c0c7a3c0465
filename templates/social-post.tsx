import { AbsoluteFill } from 'remotion';
import {
  byAspect,
  defineTemplate,
  Footage,
  inkOn,
  LitWords,
  place,
  showOptions,
  TextBox,
  type FrameSetting,
  type Rect,
} from './kit.ts';

const layout = (setting: FrameSetting): Record<'card' | 'text' | 'picture' | 'captions', Rect> =>
  byAspect(setting, {
    '9:16': {
      card: [76, 230, 928, 1160],
      text: [120, 270, 840, 240],
      picture: [120, 530, 840, 630],
      captions: [120, 1168, 840, 204],
    },
    '1:1': {
      card: [44, 44, 992, 992],
      text: [84, 76, 912, 190],
      picture: [84, 282, 912, 540],
      captions: [84, 830, 912, 190],
    },
    '16:9': {
      card: [90, 80, 1740, 920],
      text: [140, 130, 740, 360],
      picture: [920, 130, 860, 820],
      captions: [120, 500, 780, 330],
    },
  });

export const socialPost = defineTemplate({
  name: 'social-post',
  description: 'A white post on a bright ground: who is talking, the title as its text, and the picture',
  style: {
    font: 'Inter',
    fontSize: 60,
    fontWeight: 800,
    letterSpacing: -2,
    color: '#0f1419',
    accentColor: '#5b3df5',
    emphasisColor: '#5b3df5',
    wordsPerPage: 7,
    headingFont: 'Inter',
  },
  options: showOptions('#5b3df5'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Captions: (props) => <LitWords {...props} ground={props.options.hookBoxColor} />,
  Frame: ({ options, speaker, audiogram, ...setting }) => {
    const { card, text, picture } = layout(setting);
    const { groundColor, accentColor } = options;
    const [author, detail] = [speaker?.name, speaker?.title, options.show || audiogram?.show].filter(Boolean);
    const isBare =
      setting.title === '' && !options.show && !audiogram?.show && !setting.speakers.some(({ name }) => name);
    const grown = { ...picture, y: text.y, height: picture.y + picture.height - text.y };
    return (
      <AbsoluteFill
        style={{
          color: inkOn(options.hookBoxColor, options.color),
          background: `linear-gradient(160deg, ${groundColor} 15%, color-mix(in oklch, ${groundColor}, #ff7a59 75%))`,
        }}
      >
        <div
          style={{
            ...place(card),
            borderRadius: 48,
            background: options.hookBoxColor,
            boxShadow: '0 24px 60px rgba(20, 0, 60, 0.3)',
          }}
        />
        <TextBox
          area={text}
          align={setting.aspect === '16:9' ? 'top' : 'center'}
          style={{ textWrap: 'pretty' }}
        >
          {author && (
            <div style={{ display: 'flex', alignItems: 'center', gap: 20, marginBottom: 18 }}>
              <div
                style={{
                  flex: 'none',
                  width: 84,
                  lineHeight: '84px',
                  borderRadius: 42,
                  textAlign: 'center',
                  fontSize: 40,
                  background: accentColor,
                  color: inkOn(accentColor),
                }}
              >
                {[...author][0]}
              </div>
              <div style={{ fontSize: 35 }}>
                {author}
                <div style={{ fontSize: 28, fontWeight: 450, opacity: 0.6 }}>{detail}</div>
              </div>
            </div>
          )}
          <div
            dir="auto"
            style={{
              fontSize: setting.aspect === '16:9' ? 62 : 50,
              fontWeight: 500,
              letterSpacing: '-0.02em',
            }}
          >
            {setting.title}
          </div>
        </TextBox>
        <Footage style={{ ...place(isBare ? grown : picture), borderRadius: 28 }} />
      </AbsoluteFill>
    );
  },
});
