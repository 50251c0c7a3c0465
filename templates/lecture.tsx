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

type Setting = FrameSetting & { options: { show: string } };

/** With nothing to put in the column beside it, the picture moves to the middle. */
function layout(setting: Setting): ReturnType<typeof boxes> {
  const { title, speakers, options, clip, width } = setting;
  const all = boxes(setting);
  if (title || options.show || clip.audiogram?.show || speakers.some(({ name }) => name)) return all;
  const centred = (box: Rect): Rect => ({ ...box, x: 2 * Math.round((width - box.width) / 4) });
  return { ...all, picture: centred(all.picture), captions: centred(all.captions) };
}

const boxes = (setting: FrameSetting): Record<'title' | 'picture' | 'name' | 'captions', Rect> =>
  byAspect(setting, {
    '9:16': {
      title: [120, 270, 840, 240],
      picture: [36, 540, 1008, 568],
      name: [120, 1128, 840, 44],
      captions: [120, 1170, 840, 190],
    },
    '1:1': {
      title: [60, 56, 960, 150],
      picture: [60, 226, 960, 540],
      name: [60, 786, 960, 42],
      captions: [60, 826, 960, 184],
    },
    '16:9': {
      title: [120, 90, 440, 520],
      picture: [600, 90, 1200, 676],
      name: [120, 640, 440, 126],
      captions: [600, 800, 1200, 210],
    },
  });

/** The rule under the picture grows in this many steps, each of which is drawn once. */
const STEPS = 100;

export const lecture = defineTemplate({
  name: 'lecture',
  description: 'Squared paper, a heading, and the picture at 16:9 so that slides keep their edges',
  style: {
    font: 'Inter',
    fontSize: 54,
    fontWeight: 650,
    letterSpacing: -1.5,
    color: '#14213d',
    accentColor: '#1a5cff',
    emphasisColor: '#1a5cff',
    wordsPerPage: 9,
    headingFont: 'Inter',
  },
  options: showOptions('#f6f8fc'),
  areas: (setting) => ({ captions: layout(setting).captions, hook: null, lowerThird: null }),
  Captions: (props) => <LitWords {...props} ground={props.options.groundColor} />,
  Frame: ({ options, frame, speaker, audiogram, ...setting }) => {
    const { title, picture, name } = layout({ ...setting, options });
    const { groundColor, accentColor } = options;
    const color = inkOn(groundColor, options.color);
    const show = options.show || audiogram?.show;
    const isWide = setting.aspect === '16:9';
    const textAlign = isWide ? 'start' : 'center';
    const line = `color-mix(in srgb, ${accentColor} 10%, transparent) 0 2px, transparent 2px 54px`;
    const played = Math.ceil((STEPS * (frame + 1)) / setting.durationInFrames) / STEPS;
    const rule = { ...picture, y: picture.y + picture.height, height: 8 };
    return (
      <AbsoluteFill
        style={{
          color,
          background: `repeating-linear-gradient(${line}), repeating-linear-gradient(90deg, ${line}), ${groundColor}`,
        }}
      >
        <TextBox
          area={title}
          align={isWide ? 'top' : 'bottom'}
          style={{ textAlign, fontSize: 68, fontWeight: 800, lineHeight: 1.1, letterSpacing: '-0.025em' }}
        >
          {show && (
            <div
              style={{
                display: 'inline-block',
                marginBottom: 16,
                padding: '8px 20px',
                borderRadius: 8,
                fontSize: 27,
                letterSpacing: '0.08em',
                textTransform: 'uppercase',
                background: accentColor,
                color: inkOn(accentColor),
              }}
            >
              {show}
            </div>
          )}
          <div dir="auto">{setting.title}</div>
        </TextBox>
        <Footage
          style={{
            ...place(picture),
            borderRadius: '16px 16px 0 0',
            boxShadow: '0 10px 36px rgba(20, 33, 61, 0.25)',
          }}
        />
        <div style={{ ...place(rule), background: color }} />
        <div
          style={{ ...place({ ...rule, width: Math.round(rule.width * played) }), background: accentColor }}
        />
        <TextBox
          area={name}
          align={isWide ? 'bottom' : 'center'}
          style={{ textAlign, fontSize: 30, color: accentColor }}
        >
          <Byline speaker={speaker} />
        </TextBox>
      </AbsoluteFill>
    );
  },
});
