import './style.css';
import type { ReactNode } from 'react';
import { DEFAULT_TEMPLATE, findTemplate } from '../../../../templates/index.ts';
import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import { restyleAll } from '../../edits/clips.ts';
import { updateAspectField } from '../../edits/aspect-fields.ts';
import { Button } from '../controls/Button.tsx';
import { SelectField } from '../controls/fields.tsx';
import { editDraft, notify, useDraft } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { HookFields } from './HookFields.tsx';
import { TemplateOptions } from './TemplateOptions.tsx';
import { TemplatePicker } from './TemplatePicker.tsx';

export function StylePanel(): ReactNode {
  const { clip, aspect, playable, edit } = useOpenClip();
  const hasOthers = useDraft().plan.clips.some(({ id }) => id !== clip.id);
  const { template: name = DEFAULT_TEMPLATE.name, progressBar } = clipForAspect(clip, aspect);
  const template = findTemplate(name, playable?.templates);
  const applyToAll = (): void => {
    editDraft((draft) => restyleAll(draft, clip));
    notify('Every clip now has this style.');
  };
  return (
    <div className="panel-body">
      <HookFields />
      <section>
        <h3>
          Captions
          {hasOthers && (
            <Button tone="quiet" onClick={applyToAll}>
              Use for all clips
            </Button>
          )}
        </h3>
        <TemplatePicker current={name} />
      </section>
      {template && <TemplateOptions template={template} />}
      <section>
        <SelectField
          label="Progress bar"
          options={['none', 'bottom', 'top']}
          value={progressBar ? (progressBar.position ?? 'bottom') : 'none'}
          onChange={(position) =>
            edit((now) =>
              updateAspectField(now, aspect, 'progressBar', () =>
                position === 'none' ? undefined : { position },
              ),
            )
          }
        />
      </section>
    </div>
  );
}
