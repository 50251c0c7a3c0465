import type { ReactNode } from 'react';
import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import type { Hook } from '../../../clip/schema/plan-schema.ts';
import { updateAspectField } from '../../edits/aspect-fields.ts';
import { SelectField, TextField } from '../controls/fields.tsx';
import { useOpenClip } from '../state/open-clip.tsx';
import { seek } from '../state/playback.ts';

/** A plan has no hook without text, so each clip's last one is kept here for its size, place and length. */
const lastHooks = new Map<string, Hook>();

export function HookFields(): ReactNode {
  const { clip, aspect, timeline, edit } = useOpenClip();
  const { hook } = clipForAspect(clip, aspect);
  if (hook) lastHooks.set(clip.id, hook);
  const change = (changes: Partial<Hook>, gesture?: string): void => {
    const next = { text: '', ...lastHooks.get(clip.id), ...changes };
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
