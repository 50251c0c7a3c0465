import { AbsoluteFill } from 'remotion';
import {
  byAspect,
  Byline,
  defineTemplate,
  fontFamily,
  Footage,
  inkOn,
  place,
  showOptions,
  TextBox,
  Words,
  type FrameSetting,
  type Rect,
} from './kit.ts';

const layout = (setting: FrameSetting): Record<'title' | 'picture' | 'name' | 'captions', Rect> =>
  byAspect(setting, {
    '9:16': {
      title: [120, 290, 840, 200],
      picture: [0, 530, 1080, 608],
      captions: [120, 1146, 840, 174],
      name: [120, 1322, 840, 38],
    },
    '1:1': {
      title: [60, 60, 960, 160],
      picture: [0, 250, 1080, 540],
      captions: [60, 798, 960, 174],
      name: [60, 974, 960, 36],
    },
    '16:9': {
      title: [120, 52, 1680, 66],
      picture: [0, 138, 1920, 740],
      captions: [240, 880, 1440, 124],
      name: [120, 1004, 1680, 34],
    },
  });

export const cinema = defineTemplate({
  name: 'cinema',
  description: 'A letterboxed film, with a spaced serif title above it and still subtitles below',
  style: {
    font: 'Inter',
    fontSize: 50,
    fontWeight: 500,
    color: '#f3eee4',
    accentColor: '#d6b370',
    emphasisColor: '#d6b370',
    wordsPerPage: 9,
    entrance: 'fade',
    headingFont: 'Playfair Display',
  },
  options: showOptions('#050505'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Captions: ({ page, options }) => (
    <Words page={page} style={{ color: inkOn(options.groundColor, options.color) }} />
  ),
  Frame: ({ options, speaker, audiogram, ...setting }) => {
    const { title, picture, name } = layout(setting);
    const show = options.show || audiogram?.show;
    const isWide = setting.aspect === '16:9';
    const credit = {
      fontFamily: fontFamily(options.font),
      fontSize: 24,
      fontWeight: 600,
      letterSpacing: '0.28em',
      color: options.accentColor,
    };
    const capitals = { textAlign: 'center', textTransform: 'uppercase' } as const;
    return (
      <AbsoluteFill
        style={{ color: inkOn(options.groundColor, options.color), background: options.groundColor }}
      >
        <TextBox
          area={title}
          align="bottom"
          style={{
            ...capitals,
            fontSize: isWide ? 42 : 52,
            fontWeight: 500,
            letterSpacing: '0.12em',
            lineHeight: 1.25,
          }}
        >
          {show && (
            <span
              style={{
                ...credit,
                display: isWide ? 'inline-block' : 'block',
                verticalAlign: 'middle',
                margin: isWide ? '0 36px' : '0 0 16px',
              }}
            >
              {show}
            </span>
          )}
          <bdi>{setting.title}</bdi>
        </TextBox>
        <Footage style={place(picture)} />
        <div
          style={{
            ...place(picture),
            background: 'radial-gradient(farthest-corner, transparent 55%, rgba(0, 0, 0, 0.45))',
          }}
        />
        <TextBox area={name} style={{ ...capitals, ...credit }}>
          <Byline speaker={speaker} />
        </TextBox>
      </AbsoluteFill>
    );
  },
});
