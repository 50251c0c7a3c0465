import { cssColor, defineTemplate, inkOn, isName, Words, z, type CaptionProps } from './kit.ts';

const options = z.object({
  speakerColors: z
    .array(cssColor)
    .min(1)
    .max(12)
    .default(['#1f6bff', '#ffd43b', '#e8307a', '#35e0a1', '#8a4dff', '#ff9f45'])
    .describe('One for each speaker, in order'),
  speakerNames: z
    .record(z.string(), z.string().max(60))
    .default({})
    .describe("Names to show, by the transcript's labels"),
});

/** In em, with the room under it. */
const TAG_HEIGHT = 0.85;

function nameOf({ speaker }: CaptionProps['page'], { speakerNames }: z.output<typeof options>): string {
  if (speaker === undefined) return '';
  return Object.hasOwn(speakerNames, speaker) ? speakerNames[speaker]! : isName(speaker) ? speaker : '';
}

export const speakers = defineTemplate({
  name: 'speakers',
  description: 'Chat bubbles, with a colour, a side and a name for each speaker',
  style: {
    font: 'Rubik',
    fontSize: 62,
    fontWeight: 600,
    lineHeight: 1.2,
    accentColor: '#1f6bff',
    boxColor: '#1f6bff',
    boxPadding: 60,
    boxRadius: 60,
    wordsPerPage: 7,
    headingFont: 'Rubik',
  },
  options,
  extraHeight: ({ fontSize }) => TAG_HEIGHT * fontSize,
  extraText: nameOf,
  Captions: ({ page, frame, options }) => {
    const ground = options.speakerColors[page.speakerIndex % options.speakerColors.length]!;
    const isRight = page.speakerIndex % 2 === 1;
    const name = nameOf(page, options);
    return (
      <div style={{ width: 'fit-content', marginInline: 'auto', color: inkOn(ground) }}>
        {name ? (
          <div
            style={{
              width: 'fit-content',
              [isRight ? 'marginLeft' : 'marginRight']: 'auto',
              marginBottom: '0.25em',
              padding: '0 0.7em',
              borderRadius: '1em',
              fontSize: '0.48em',
              lineHeight: 1.5,
              color: '#ffffff',
              background: 'rgba(14, 15, 20, 0.86)',
            }}
          >
            {name}
          </div>
        ) : null}
        <Words
          page={page}
          style={{
            background: ground,
            [isRight ? 'borderBottomRightRadius' : 'borderBottomLeftRadius']: '0.08em',
          }}
        >
          {(word) => <span style={{ opacity: frame < word.from ? 0.55 : undefined }}>{word.text}</span>}
        </Words>
      </div>
    );
  },
});
