import type { ReactNode } from 'react';
import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import type { Hook } from '../../../clip/schema/plan-schema.ts';
import { hookDurationMs } from '../../../clip/words/hook-duration.ts';
import { updateAspectField } from '../../edits/aspect-fields.ts';
import { Button } from '../controls/Button.tsx';
import { SelectField, TextField } from '../controls/fields.tsx';
import { endGesture } from '../state/editor.ts';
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
  /** The hook that gives way joins the others, so that it can be chosen again. */
  const choose = (text: string): void => {
    const others = [hook?.text, ...clip.otherHooks!].filter(
      (each): each is string => !!each && each !== text,
    );
    edit((now) => ({ ...now, otherHooks: [...new Set(others)] }), 'other hook');
    change({ text, durationMs: Math.max(hook?.durationMs ?? 0, hookDurationMs(text)) }, 'other hook');
    endGesture();
  };
  return (
    <section className="hook-fields">
      <TextField
        label="Hook"
        placeholder="A line that opens the clip"
        value={hook?.text ?? ''}
        onChange={(text) => change({ text }, 'hook')}
      />
      {!!clip.otherHooks?.length && (
        <div className="other-hooks" role="group" aria-label="Other hooks">
          {clip.otherHooks.map((text) => (
            <Button key={text} dir="auto" onClick={() => choose(text)}>
              {text}
            </Button>
          ))}
        </div>
      )}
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
