import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';

type Sample = {
  language: string;
  hook: string;
  /** Each speaker's name and title. */
  people: [string, string][];
  /** The speakers take them in turn. In a script without spaces, `|` parts the words. */
  turns: string[];
};

const SAMPLES = {
  'long words': {
    language: 'de',
    hook: 'Warum die Kraftfahrzeughaftpflichtversicherung schon wieder so unverhältnismäßig teuer geworden ist',
    people: [
      ['Bundesverfassungsgerichtspräsidentin', 'Arbeitsgemeinschaft für Telekommunikationsinfrastruktur'],
    ],
    turns: [
      'Donaudampfschifffahrtsgesellschaft ist ein außergewöhnlich langes Wort, Geschwindigkeitsbegrenzung auch.',
    ],
  },
  'two speakers': {
    language: 'en',
    hook: 'They could not agree',
    people: [
      ['Host', 'Asks the questions'],
      ['Guest', 'Has other ideas'],
    ],
    turns: [
      'So you quit?',
      'No.',
      'You told me that you had!',
      'I said I might, in 2019.',
      'Really?',
      'Yes, really.',
    ],
  },
  'right-to-left': {
    language: 'ar',
    hook: 'كم تزن السحابة حقًا؟',
    people: [['ضيف الحلقة', 'باحث في علوم الطقس']],
    turns: ['تزن السحابة نحو 500 طن، كما تقول NASA اليوم. هل تصدق ذلك؟'],
  },
  Chinese: {
    language: 'zh',
    hook: '一朵云到底有多重？',
    people: [['本期嘉宾', '气象研究员']],
    turns: ['一朵|夏天|的|白云，|大约|有|100|头|大象|那么|重。|你|相信|吗？'],
  },
} satisfies Record<string, Sample>;

export type SampleName = keyof typeof SAMPLES;
export const SAMPLE_NAMES = Object.keys(SAMPLES) as SampleName[];

/** CSS filters that turn any footage into the grounds on which text is hardest to read. */
export const LIGHTS = { bright: 'contrast(0.25) brightness(1.8)', dark: 'brightness(0.2)' } as const;

const WORD_MS = 380;
const LOWER_THIRD_MS = 3000;

/** The clip with a sample's text in place of its own words, title, hook and names. It is for one aspect already. */
export function withSample(clip: ClipProps, name: SampleName): ClipProps {
  const { language, hook, people, turns }: Sample = SAMPLES[name];
  const words = turns.flatMap((turn, index) =>
    (turn.includes('|') ? turn.split('|') : turn.split(' ').map((word) => ` ${word}`)).map((text) => ({
      text,
      speaker: 'AB'[index % people.length]!,
    })),
  );
  let said = 0;
  const segments = clip.segments.map((segment) => ({
    ...segment,
    captions: Array.from({ length: Math.ceil((segment.endMs - segment.startMs) / WORD_MS) }, (_, index) => {
      const startMs = segment.startMs + index * WORD_MS;
      return { ...words[said++ % words.length]!, startMs, endMs: Math.min(startMs + WORD_MS, segment.endMs) };
    }),
  }));
  const lowerThirds = people.map(([name, title], index) => ({
    name,
    title,
    clipAtMs: index * LOWER_THIRD_MS,
    durationMs: LOWER_THIRD_MS,
  }));
  return {
    ...clip,
    ...{ language, segments, lowerThirds, title: hook, hook: { ...clip.hook, text: hook } },
    captions: undefined,
    subtitles: undefined,
  };
}
