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

const layout = (setting: FrameSetting): Record<'title' | 'picture' | 'names' | 'captions', Rect> =>
  byAspect(setting, {
    '9:16': {
      title: [120, 270, 840, 170],
      picture: [230, 480, 620, 620],
      names: [120, 1070, 840, 64],
      captions: [120, 1150, 840, 210],
    },
    '1:1': {
      title: [60, 50, 960, 150],
      picture: [280, 236, 520, 520],
      names: [60, 730, 960, 60],
      captions: [60, 806, 960, 204],
    },
    '16:9': {
      title: [1000, 170, 800, 270],
      picture: [170, 180, 720, 720],
      names: [1000, 820, 800, 64],
      captions: [1000, 460, 800, 330],
    },
  });

const RINGS = [40, 110, 210, 340, 500, 690];
const MOST_NAMES = 3;

export const onAir = defineTemplate({
  name: 'on-air',
  description: "A radio studio: a round picture in rings of the speaker's colour, and who is talking lit up",
  style: {
    font: 'Rubik',
    fontSize: 64,
    fontWeight: 700,
    accentColor: '#2ee6c5',
    emphasisColor: '#2ee6c5',
    wordsPerPage: 6,
    headingFont: 'Rubik',
  },
  options: showOptions('#071417'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Captions: (props) => <LitWords {...props} ground={props.options.groundColor} />,
  Frame: ({ options, speaker, audiogram, ...setting }) => {
    const { title, picture, names } = layout(setting);
    const colors = [options.accentColor, '#ff7aa8', '#ffc247', '#8fa2ff'];
    const lit = colors[(speaker?.index ?? 0) % colors.length]!;
    const side = Math.min(picture.width, picture.height);
    const circle = (margin: number): Rect => ({
      x: 2 * Math.round((picture.x + (picture.width - side) / 2) / 2) - margin,
      y: 2 * Math.round((picture.y + (picture.height - side) / 2) / 2) - margin,
      width: side + 2 * margin,
      height: side + 2 * margin,
    });
    const named = setting.speakers.filter(({ name }) => name);
    const listed = named.length > MOST_NAMES ? named.filter((each) => each === speaker) : named;
    return (
      <AbsoluteFill
        style={{ color: inkOn(options.groundColor, options.color), background: options.groundColor }}
      >
        {RINGS.map((margin, ring) => (
          <div
            key={margin}
            style={{
              ...place(circle(margin)),
              borderRadius: '50%',
              background: options.accentColor,
              opacity: 0.07 - ring * 0.009,
            }}
          />
        ))}
        <Footage
          style={{ ...place(circle(0)), borderRadius: '50%', outline: `10px solid ${lit}`, outlineOffset: 8 }}
        />
        <TextBox
          area={title}
          style={{
            textAlign: 'center',
            fontSize: setting.aspect === '16:9' ? 60 : 48,
            fontWeight: 500,
            lineHeight: 1.15,
          }}
        >
          <div
            style={{
              fontSize: 26,
              fontWeight: 700,
              letterSpacing: '0.18em',
              textTransform: 'uppercase',
              marginBottom: 12,
            }}
          >
            <span
              style={{
                display: 'inline-block',
                width: 18,
                height: 18,
                marginInlineEnd: 14,
                borderRadius: 9,
                background: '#ff3b4e',
              }}
            />
            {options.show || audiogram?.show || 'On air'}
          </div>
          <div dir="auto" style={{ opacity: 0.85 }}>
            {setting.title}
          </div>
        </TextBox>
        <TextBox
          area={names}
          style={{
            display: 'flex',
            justifyContent: 'center',
            gap: 14,
            fontSize: 31,
            fontWeight: 600,
            whiteSpace: 'nowrap',
          }}
        >
          {listed.map((each) => (
            <Byline
              key={each.index}
              speaker={listed.length > 1 ? { ...each, title: undefined } : each}
              style={{
                padding: '11px 28px',
                borderRadius: 32,
                ...(each === speaker
                  ? { background: lit, color: inkOn(lit) }
                  : { background: '#1d2c30', color: '#a9babd' }),
              }}
            />
          ))}
        </TextBox>
      </AbsoluteFill>
    );
  },
});
