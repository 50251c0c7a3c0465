import './style.css';
import type { ReactNode } from 'react';
import { DEFAULT_TEMPLATE, findTemplate } from '../../../../templates/index.ts';
import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import type { Hook } from '../../../clip/schema/plan-schema.ts';
import { restyleAll } from '../../edits/clips.ts';
import { updateAspectField } from '../../edits/aspect-fields.ts';
import { Button } from '../controls/Button.tsx';
import { SelectField, TextField } from '../controls/fields.tsx';
import { editDraft, notify, useDraft } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { seek } from '../state/playback.ts';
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

function HookFields(): ReactNode {
  const { clip, aspect, timeline, edit } = useOpenClip();
  const { hook } = clipForAspect(clip, aspect);
  const change = (changes: Partial<Hook>, gesture?: string): void => {
    const next = { text: '', ...hook, ...changes };
    edit((now) => updateAspectField(now, aspect, 'hook', () => (next.text ? next : undefined)), gesture);
    // Past its entrance, so that the change can be seen.
    seek(Math.min(timeline.fps / 2, timeline.durationInFrames - 1));
  };
  return (
    <section className="hook-fields">
      <TextField
        label="Hook"
        placeholder="A line that opens the clip"
        value={hook?.text ?? ''}
        onChange={(text) => change({ text }, 'hook')}
      />
      {hook && (
        <div className="field-pair">
          <SelectField
            label="Size"
            options={['small', 'medium', 'large']}
            value={hook.size ?? 'medium'}
            onChange={(size) => change({ size })}
          />
          <SelectField
            label="Place"
            options={['auto', 'top', 'center', 'bottom']}
            value={hook.position ?? 'auto'}
            onChange={(position) => change({ position: position === 'auto' ? undefined : position })}
          />
        </div>
      )}
    </section>
  );
}
