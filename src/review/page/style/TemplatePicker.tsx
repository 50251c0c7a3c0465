import { useMemo, type ReactNode } from 'react';
import { TEMPLATES } from '../../../../templates/index.ts';
import { clipWords } from '../../../clip/clip-words.ts';
import { withTemplate } from '../../../clip/with-template.ts';
import { Button } from '../controls/Button.tsx';
import { spellOut } from '../controls/fields.tsx';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { TemplateSample } from './TemplateSample.tsx';

/** Few enough for one page of most templates. */
const SAMPLE_WORDS = 3;
const STAND_IN = [' Your', ' words', ' here'];

export function TemplatePicker({ current }: { current: string }): ReactNode {
  const { clip, timeline, playable, edit } = useOpenClip();
  const compared = useEditor((editor) => editor.comparedTemplate);
  const spoken = clipWords(clip, timeline).flatMap((span) => span.words);
  // From the start of a sentence, and within it, since templates turn the page at a full stop.
  const endsClause = (index: number): boolean => /\p{P}$/u.test(spoken[index]?.text ?? '.');
  const start = spoken.findIndex(
    (_, index) => endsClause(index - 1) && !endsClause(index) && !endsClause(index + 1),
  );
  const sample = spoken.slice(Math.max(0, start), Math.max(0, start) + SAMPLE_WORDS).map(({ text }) => text);
  const words = useMemo(() => (sample.length > 0 ? sample : STAND_IN), [sample.join('')]);

  return (
    <ul className="templates" aria-label="Templates">
      {[...(playable?.templates ?? []), ...TEMPLATES].map((template) => {
        const { name, description } = template;
        return (
          <li key={name}>
            <button
              type="button"
              className="template"
              title={description}
              aria-pressed={name === current}
              onClick={() => {
                edit((now) => withTemplate(now, name));
                if (name === compared) useEditor.setState({ comparedTemplate: undefined });
              }}
            >
              <TemplateSample template={template} words={words} language={clip.language} />
              <span>{spellOut(name)}</span>
            </button>
            {name !== current && (
              <Button
                icon="compare"
                label={`Compare with ${spellOut(name)}`}
                aria-pressed={name === compared}
                onClick={() => useEditor.setState({ comparedTemplate: name === compared ? undefined : name })}
              />
            )}
          </li>
        );
      })}
    </ul>
  );
}
