import { AbsoluteFill } from 'remotion';
import {
  byAspect,
  Byline,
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

const layout = (setting: FrameSetting): Record<'picture' | 'name' | 'title' | 'captions' | 'wave', Rect> =>
  byAspect(setting, {
    '9:16': {
      picture: [90, 170, 900, 780],
      name: [124, 860, 832, 60],
      title: [120, 976, 840, 150],
      captions: [120, 1130, 840, 230],
      wave: [120, 1420, 840, 130],
    },
    '1:1': {
      picture: [60, 60, 960, 560],
      name: [90, 534, 900, 60],
      title: [60, 638, 960, 116],
      captions: [60, 750, 960, 200],
      wave: [120, 956, 840, 70],
    },
    '16:9': {
      picture: [120, 130, 820, 820],
      name: [154, 856, 752, 60],
      title: [1020, 130, 780, 290],
      captions: [1020, 450, 780, 340],
      wave: [1020, 840, 780, 110],
    },
  });

const BARS = 42;
/** The outline of speech: a slow swell under a quicker ripple. */
const barHeight = (bar: number): number =>
  0.22 + 0.78 * Math.abs(Math.sin(bar * 0.37 + 0.6) * Math.cos(bar * 1.13));

export const podcastCard = defineTemplate({
  name: 'podcast-card',
  description: 'A now-playing card: the picture, the title and a waveform that fills as the clip plays',
  style: {
    font: 'Poppins',
    fontSize: 62,
    fontWeight: 700,
    accentColor: '#ffb84d',
    emphasisColor: '#ffb84d',
    wordsPerPage: 7,
    headingFont: 'Poppins',
  },
  options: showOptions('#1d1440'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Captions: (props) => <LitWords {...props} ground={props.options.groundColor} />,
  Frame: ({ options, frame, speaker, audiogram, ...setting }) => {
    const { picture, name, title, wave } = layout(setting);
    const { groundColor, accentColor } = options;
    const color = inkOn(groundColor, options.color);
    const show = options.show || audiogram?.show;
    const played = Math.ceil((BARS * (frame + 1)) / setting.durationInFrames);
    const glow = `color-mix(in srgb, ${groundColor}, #c04bff 38%)`;
    const shade = `color-mix(in srgb, ${groundColor}, black 55%)`;
    return (
      <AbsoluteFill
        style={{
          color,
          background: `radial-gradient(110% 60% at 10% 0%, ${glow}, transparent), linear-gradient(${groundColor}, ${shade})`,
        }}
      >
        <Footage
          style={{ ...place(picture), borderRadius: 44, boxShadow: '0 24px 60px rgba(0, 0, 0, 0.45)' }}
        />
        <TextBox area={name} align="bottom" style={{ fontSize: 30, fontWeight: 600 }}>
          <Byline
            speaker={speaker}
            style={{
              display: 'inline-block',
              padding: '10px 24px',
              borderRadius: 30,
              color: '#fff',
              background: 'rgba(12, 8, 28, 0.8)',
            }}
          />
        </TextBox>
        <TextBox
          area={title}
          style={{
            textAlign: 'center',
            fontSize: setting.aspect === '16:9' ? 56 : 42,
            fontWeight: 600,
            lineHeight: 1.18,
          }}
        >
          {show && (
            <div
              style={{
                fontSize: 26,
                letterSpacing: '0.16em',
                textTransform: 'uppercase',
                color: accentColor,
                marginBottom: 8,
              }}
            >
              {show}
            </div>
          )}
          <div dir="auto" style={{ opacity: 0.8 }}>
            {setting.title}
          </div>
        </TextBox>
        <div
          style={{ ...place(wave), display: 'flex', alignItems: 'center', justifyContent: 'space-between' }}
        >
          {Array.from({ length: BARS }, (_, bar) => (
            <div
              key={bar}
              style={{
                width: 10,
                height: Math.round(wave.height * barHeight(bar)),
                borderRadius: 5,
                background: bar < played ? accentColor : color,
                opacity: bar < played ? 1 : 0.22,
              }}
            />
          ))}
        </div>
      </AbsoluteFill>
    );
  },
});
