import { useEffect, type ReactNode } from 'react';
import { PLAN } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { MOD } from '../controls/on-keys.ts';
import { overallProgress } from '../render/RenderProgress.tsx';
import { redoEdit, undoEdit, useDraft, useEditor } from '../state/editor.ts';
import { useFramingIds } from '../state/reframe.ts';
import { useHearingIds } from '../state/rehear.ts';
import { useSync } from '../state/sync.ts';

export function Header({ hasHome }: { hasHome: boolean }): ReactNode {
  const { past, present, future } = useEditor((editor) => editor.history);
  const name = useSync((sync) => sync.name);
  const render = useSync((sync) => sync.render);
  useEffect(() => {
    if (name) document.title = `${name} · Reelwright`;
  }, [name]);
  return (
    <header className="header">
      <h1>
        <img src="/icon.svg" alt="" />
        Reelwright
      </h1>
      {hasHome && (
        <a className="button quiet home-link" href="/">
          <Icon name="back" />
          Home
        </a>
      )}
      <span className="plan-name">{name && (PLAN ?? name)}</span>
      {name && <SaveState />}
      <span className="spacer" />
      <Button
        icon="undo"
        label="Undo"
        shortcut={`${MOD}+Z`}
        disabled={past.length === 0}
        onClick={undoEdit}
      />
      <Button
        icon="redo"
        label="Redo"
        shortcut={`${MOD}+Shift+Z`}
        disabled={future.length === 0}
        onClick={redoEdit}
      />
      <Button
        icon="keys"
        label="Keyboard shortcuts"
        shortcut="?"
        onClick={() => useEditor.setState({ dialog: 'shortcuts' })}
      />
      <Button
        tone="primary"
        icon="film"
        shortcut={`${MOD}+Enter`}
        disabled={present.plan.clips.length === 0}
        onClick={() => useEditor.setState({ dialog: 'render' })}
      >
        {render?.state === 'running' ? `Rendering ${Math.floor(100 * overallProgress(render))}%` : 'Render'}
      </Button>
    </header>
  );
}

function SaveState(): ReactNode {
  const { stored, conflict, problem, isOffline } = useSync();
  const isStored = useDraft() === stored;
  const [isFraming, isHearing] = [useFramingIds().length > 0, useHearingIds().length > 0];
  const task = isHearing ? 'Transcribing…' : isFraming ? 'Framing…' : undefined;
  const isStuck = conflict ?? (!isStored && (problem ?? isOffline));
  return (
    <span role="status" aria-label="Saving" className={isStuck ? 'save-state stuck' : 'save-state'}>
      {(isStuck || (isStored && !task)) && <Icon name={isStuck ? 'warning' : 'check'} />}
      {isStuck ? 'Not saved' : !isStored ? 'Saving…' : (task ?? 'Saved')}
    </span>
  );
}
