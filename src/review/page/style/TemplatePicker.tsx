import { useMemo, type ReactNode } from 'react';
import { TEMPLATES } from '../../../../templates/index.ts';
import { clipWords } from '../../../clip/words/clip-words.ts';
import type { Word } from '../../../text/word.ts';
import { changeTemplate } from '../../edits/change-template.ts';
import { Button } from '../controls/Button.tsx';
import { spellOut } from '../controls/fields.tsx';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { TemplateSample } from './TemplateSample.tsx';

/** Few enough for one page of most templates. */
const SAMPLE_WORDS = 3;
const SAMPLE_LETTERS = 14;
const SEARCHED_WORDS = 200;
const STAND_IN = [' Your', ' words', ' here'];

/** A few words in a row that fill a line, with no full stop among them, at which templates turn the page. */
function sampleOf(words: Word[]): string[] {
  const texts = words.slice(0, SEARCHED_WORDS).map(({ text }) => text);
  const runs = texts.map((_, index) => texts.slice(index, index + SAMPLE_WORDS));
  const isWhole = (run: string[]): boolean => !run.slice(0, -1).some((text) => /\p{P}$/u.test(text));
  const fit = (run: string[]): number =>
    (/\p{P}$/u.test(run.at(-1)!) ? 3 : 0) - Math.abs(run.join('').length - SAMPLE_LETTERS);
  return runs.filter(isWhole).sort((a, b) => fit(b) - fit(a))[0] ?? [];
}

export function TemplatePicker({ current }: { current: string }): ReactNode {
  const { clip, timeline, playable, edit } = useOpenClip();
  const compared = useEditor((editor) => editor.comparedTemplate);
  const sample = sampleOf(clipWords(clip, timeline).flatMap((span) => span.words));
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
                edit((now) => changeTemplate(now, template));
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
