import type { ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import type { PassageActions } from './passage-actions.ts';

/** `actions` is missing while nothing is selected. */
export function ActionBar({
  actions,
  onCorrect,
}: {
  actions?: PassageActions;
  onCorrect: () => void;
}): ReactNode {
  if (!actions)
    return <p className="action-bar hint">Click a word to go there. Drag across words to edit them.</p>;
  const { correct, stress, cut, include, extend, makeClip } = actions;
  return (
    <div className="action-bar" role="toolbar" aria-label="Selected words">
      {cut ? (
        <>
          <Button icon="pencil" shortcut="Enter" disabled={!correct} onClick={onCorrect}>
            Correct
          </Button>
          <Button icon="star" shortcut="B" onClick={stress}>
            Stress
          </Button>
          <Button icon="cut" shortcut="Delete" onClick={cut}>
            Cut
          </Button>
        </>
      ) : (
        <>
          <Button icon="plus" shortcut="Delete" onClick={include}>
            Add to clip
          </Button>
          <Button icon="extend" shortcut="E" onClick={extend}>
            Extend to here
          </Button>
        </>
      )}
      <Button icon="film" shortcut="N" onClick={makeClip}>
        New clip
      </Button>
    </div>
  );
}
