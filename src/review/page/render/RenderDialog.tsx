import './render.css';
import { useState, type ReactNode } from 'react';
import { ASPECTS, type StandardAspect } from '../../../clip/geometry/aspect.ts';
import { messageOf } from '../../../errors.ts';
import { findClip, idsOf } from '../../edits/clips.ts';
import { digestOf } from '../../edits/same-data.ts';
import type { RenderRequest } from '../../protocol.ts';
import { api } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { Choice } from '../controls/Choice.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { spellOut } from '../controls/fields.tsx';
import { Icon } from '../controls/Icon.tsx';
import { currentDraft, useDraft, useEditor } from '../state/editor.ts';
import { pause } from '../state/playback.ts';
import { useFramingIds } from '../state/reframe.ts';
import { useHearingIds } from '../state/rehear.ts';
import { saveNow, useSync } from '../state/sync.ts';
import { RenderProgress } from './RenderProgress.tsx';

const QUALITIES = (['draft', 'standard', 'high'] as const).map((value) => ({
  value,
  label: spellOut(value),
}));

export function RenderDialog(): ReactNode {
  const ids = idsOf(useDraft().plan.clips);
  const current = useEditor(({ clipId }) => ids.find((id) => id === clipId));
  const render = useSync((sync) => sync.render);
  const [scope, setScope] = useState<'one' | 'all'>(current ? 'one' : 'all');
  const [aspects, setAspects] = useState<StandardAspect[]>(() => {
    const { aspect, showAllAspects } = useEditor.getState();
    return showAllAspects ? [...ASPECTS] : [aspect];
  });
  const [quality, setQuality] = useState<RenderRequest['quality']>('standard');
  const [refusal, setRefusal] = useState<string>();
  const isRunning = render?.state === 'running';
  const only = scope === 'one' ? [current!] : ids;
  const count = only.length * aspects.length;
  const isFraming = useFramingIds().some((id) => only.includes(id));
  const isHearing = useHearingIds().some((id) => only.includes(id));

  async function start(): Promise<void> {
    pause();
    const digests = only.map((id) => digestOf(findClip(currentDraft(), id)!));
    if (!(await saveNow())) throw new Error('The plan is not saved, so this would render an older version.');
    useSync.setState({ render: await api.render({ only, aspect: aspects, quality, digests }) });
  }
  const cancel = async (): Promise<void> => useSync.setState({ render: await api.cancelRender() });
  const run = (action: () => Promise<void>) => () => {
    setRefusal(undefined);
    action().catch((error: unknown) => setRefusal(messageOf(error)));
  };
  const toggle = (aspect: StandardAspect): void =>
    setAspects(ASPECTS.filter((each) => aspects.includes(each) !== (each === aspect)));

  return (
    <Dialog title="Render">
      <fieldset className="render-options" disabled={isRunning}>
        <span>Clips</span>
        <Choice
          label="Clips"
          options={[
            ...(current ? [{ value: 'one' as const, label: 'This clip' }] : []),
            { value: 'all', label: `All kept (${ids.length})` },
          ]}
          value={scope}
          onChange={setScope}
        />
        <span>Aspects</span>
        <div className="choice segmented ticks" role="group" aria-label="Aspects">
          {ASPECTS.map((aspect) => (
            <label key={aspect}>
              <input type="checkbox" checked={aspects.includes(aspect)} onChange={() => toggle(aspect)} />
              <Icon name="check" />
              {aspect}
            </label>
          ))}
        </div>
        <span>Quality</span>
        <Choice label="Quality" options={QUALITIES} value={quality} onChange={setQuality} />
      </fieldset>
      {refusal && (
        <p className="failure" role="alert">
          {refusal}
        </p>
      )}
      {render && <RenderProgress render={render} />}
      <footer>
        <p className="hint">
          {isRunning
            ? 'You can close this and go on editing.'
            : isHearing
              ? 'New words are still being transcribed.'
              : isFraming && 'The camera is still being set.'}
        </p>
        <Button
          tone={isRunning ? undefined : 'primary'}
          disabled={!isRunning && (count === 0 || isFraming || isHearing)}
          onClick={run(isRunning ? cancel : start)}
        >
          {isRunning ? 'Cancel' : `Render ${count} ${count === 1 ? 'video' : 'videos'}`}
        </Button>
      </footer>
    </Dialog>
  );
}
