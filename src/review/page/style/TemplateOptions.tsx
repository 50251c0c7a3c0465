import type { ReactNode } from 'react';
import type { z } from 'zod';
import { styleSchema } from '../../../../templates/style.ts';
import type { Template } from '../../../../templates/template.ts';
import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import { setTemplateOption, updateAspectField } from '../../edits/aspect-fields.ts';
import { Button } from '../controls/Button.tsx';
import { SchemaField } from '../controls/SchemaField.tsx';
import { useOpenClip } from '../state/open-clip.tsx';

/** The most used of the options that every template has. */
const MAIN = [
  'font',
  'fontSize',
  'case',
  'color',
  'accentColor',
  'emphasisColor',
  'position',
  'wordsPerPage',
];

export function TemplateOptions({ template }: { template: Template }): ReactNode {
  const { clip, aspect, edit } = useOpenClip();
  const { templateOptions } = clipForAspect(clip, aspect);
  const shape = template.options.shape as Record<string, z.ZodType>;
  const names = Object.keys(shape);
  const main = [...names.filter((name) => !(name in styleSchema.shape)), ...MAIN];
  const field = (name: string): ReactNode => (
    <SchemaField
      key={name}
      name={name}
      schema={shape[name]!}
      value={templateOptions?.[name]}
      onChange={(value) => edit((now) => setTemplateOption(now, aspect, name, value), name)}
    />
  );
  return (
    <section aria-label="Options">
      <h3>
        Options
        {templateOptions && (
          <Button
            tone="quiet"
            onClick={() => edit((now) => updateAspectField(now, aspect, 'templateOptions', () => undefined))}
          >
            Reset
          </Button>
        )}
      </h3>
      {main.map(field)}
      <details>
        <summary>More options</summary>
        {names.filter((name) => !main.includes(name)).map(field)}
      </details>
    </section>
  );
}
