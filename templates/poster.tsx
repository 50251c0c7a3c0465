import { AbsoluteFill } from 'remotion';
import {
  byAspect,
  Byline,
  defineTemplate,
  Footage,
  inkOn,
  place,
  showOptions,
  TextBox,
  type FrameSetting,
  type Rect,
} from './kit.ts';

const layout = (setting: FrameSetting): Record<'title' | 'captions' | 'picture' | 'name', Rect> =>
  byAspect(setting, {
    '9:16': {
      title: [120, 270, 840, 310],
      picture: [0, 580, 1080, 884],
      name: [120, 1146, 840, 56],
      captions: [120, 1190, 840, 170],
    },
    '1:1': {
      title: [60, 50, 960, 230],
      picture: [0, 280, 1080, 800],
      name: [60, 812, 960, 52],
      captions: [60, 850, 960, 160],
    },
    '16:9': {
      title: [120, 90, 720, 600],
      picture: [860, 0, 1060, 1080],
      name: [120, 740, 720, 56],
      captions: [100, 790, 760, 190],
    },
  });

/** In pixels: how far the picture's cut edge leans. */
const SLANT = 90;

export const poster = defineTemplate({
  name: 'poster',
  description: 'A gig poster: huge capitals on a loud colour, with the picture cut on a slant',
  style: {
    font: 'Anton',
    fontSize: 84,
    fontWeight: 400,
    case: 'upper',
    letterSpacing: 1,
    accentColor: '#ffd400',
    emphasisColor: '#ffd400',
    boxColor: '#111111',
    boxShape: 'lines',
    boxPadding: 28,
    boxRadius: 0,
    wordsPerPage: 4,
    lines: 1,
    headingFont: 'Anton',
  },
  options: showOptions('#ffd400'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Frame: ({ options, speaker, audiogram, ...setting }) => {
    const { title, picture, name } = layout(setting);
    const { groundColor } = options;
    const ink = inkOn(groundColor);
    const show = options.show || audiogram?.show;
    const isWide = setting.aspect === '16:9';
    const cut = {
      '16:9': `${SLANT}px 0, 100% 0, 100% 100%, 0 100%`,
      '1:1': `0 ${SLANT}px, 100% 0, 100% 100%, 0 100%`,
      '9:16': `0 ${SLANT}px, 100% 0, 100% calc(100% - ${SLANT}px), 0 100%`,
    }[setting.aspect];
    return (
      <AbsoluteFill style={{ background: groundColor, textTransform: 'uppercase' }}>
        <AbsoluteFill
          style={{
            background: `radial-gradient(${ink} 22%, transparent 26%) 0 0 / 26px 26px`,
            opacity: 0.5,
            maskImage: isWide
              ? 'linear-gradient(transparent 70%, #000 130%)'
              : 'linear-gradient(#000 -10%, transparent 12%, transparent 72%, #000)',
          }}
        />
        <Footage style={{ ...place(picture), clipPath: `polygon(${cut})` }} />
        <TextBox area={title} style={{ fontSize: 170, lineHeight: 1.04, color: ink }}>
          {show && setting.title && (
            <div style={{ fontSize: '0.26em', letterSpacing: '0.14em', marginBottom: '0.3em' }}>{show}</div>
          )}
          <div dir="auto">{setting.title || show}</div>
        </TextBox>
        <TextBox area={name} style={{ textAlign: 'center', fontSize: 34, letterSpacing: '0.05em' }}>
          <Byline
            speaker={speaker}
            style={{ display: 'inline-block', padding: '4px 18px', background: groundColor, color: ink }}
          />
        </TextBox>
      </AbsoluteFill>
    );
  },
});
