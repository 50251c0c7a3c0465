import { AbsoluteFill } from 'remotion';
import {
  byAspect,
  Byline,
  defineTemplate,
  fontFamily,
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

const layout = (setting: FrameSetting): Record<'picture' | 'mark' | 'captions' | 'credit', Rect> =>
  byAspect(setting, {
    '9:16': {
      picture: [220, 170, 640, 680],
      mark: [484, 794, 112, 112],
      captions: [120, 910, 840, 320],
      credit: [120, 1230, 840, 130],
    },
    '1:1': {
      picture: [310, 70, 460, 470],
      mark: [492, 492, 96, 96],
      captions: [100, 590, 880, 300],
      credit: [100, 890, 880, 120],
    },
    '16:9': {
      picture: [140, 130, 660, 820],
      mark: [1284, 190, 112, 112],
      captions: [880, 320, 920, 400],
      credit: [880, 740, 920, 160],
    },
  });

export const quoteCard = defineTemplate({
  name: 'quote-card',
  description: 'A pull quote on paper, inked in as it is spoken, under a portrait in an arch',
  style: {
    font: 'Playfair Display',
    fontSize: 70,
    fontWeight: 600,
    lineHeight: 1.18,
    color: '#241c15',
    accentColor: '#b5452a',
    emphasisColor: '#b5452a',
    wordsPerPage: 12,
    lines: 3,
    headingFont: 'Playfair Display',
  },
  options: showOptions('#f4ecdd'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Captions: ({ page, frame, options }) => (
    <Words page={page} style={{ color: inkOn(options.groundColor, options.color) }}>
      {(word) => (
        <span style={{ color: keyColor(word, options), opacity: frame < word.from ? 0.3 : undefined }}>
          {word.text}
        </span>
      )}
    </Words>
  ),
  Frame: ({ options, speaker, audiogram, ...setting }) => {
    const { picture, mark, credit } = layout(setting);
    const { groundColor, accentColor } = options;
    const source = [setting.title, options.show || audiogram?.show].filter(Boolean).join(' — ');
    const arch = picture.width / 2;
    return (
      <AbsoluteFill style={{ color: inkOn(options.groundColor, options.color), background: groundColor }}>
        <div style={{ position: 'absolute', inset: 32, border: `2px solid ${accentColor}`, opacity: 0.45 }} />
        {setting.aspect === '9:16' && (
          <div
            style={{
              position: 'absolute',
              inset: 'auto 32px 32px',
              height: setting.height * 0.23,
              background: accentColor,
            }}
          >
            <svg
              viewBox="0 0 1016 440"
              preserveAspectRatio="xMidYMax slice"
              width="100%"
              height="100%"
              fill="none"
              stroke={groundColor}
              strokeWidth={2}
              opacity={0.4}
            >
              {[80, 160, 240, 320, 400, 480, 560, 640].map((radius) => (
                <circle key={radius} cx={508} cy={440} r={radius} />
              ))}
            </svg>
          </div>
        )}
        <Footage
          style={{
            ...place(picture),
            borderRadius: `${arch}px ${arch}px 12px 12px`,
            outline: `2px solid ${accentColor}`,
            outlineOffset: 12,
          }}
        />
        <svg viewBox="0 0 100 100" style={place(mark)}>
          <circle cx={50} cy={50} r={50} fill={accentColor} />
          {[25, 53].map((x) => (
            <path
              key={x}
              fill={groundColor}
              d={`M${x} 57c0-13 7-22 18-26l2 4c-6 3-9 7-10 12a11 11 0 1 1-10 10z`}
            />
          ))}
        </svg>
        <TextBox area={credit} style={{ textAlign: 'center' }}>
          <Byline
            speaker={speaker}
            style={{
              display: 'block',
              fontFamily: fontFamily('Inter'),
              fontSize: 28,
              letterSpacing: '0.12em',
              textTransform: 'uppercase',
              color: accentColor,
              marginBottom: 10,
            }}
          />
          <div dir="auto" style={{ fontSize: 36, fontWeight: 500, fontStyle: 'italic', opacity: 0.8 }}>
            {source}
          </div>
        </TextBox>
      </AbsoluteFill>
    );
  },
  fonts: ['Inter'],
});
