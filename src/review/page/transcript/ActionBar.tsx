import type { ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { MOD } from '../controls/on-keys.ts';
import type { PassageActions } from './passage-actions.ts';

type Props = {
  /** Missing while nothing is selected. */
  actions?: PassageActions;
  onCorrect: () => void;
  /** Called before an action, to give the words their focus back. */
  onUse: () => void;
};

export function ActionBar({ actions, onCorrect, onUse }: Props): ReactNode {
  if (!actions) {
    return <p className="action-bar hint">Click a word and type to correct it. Drag to select more.</p>;
  }
  const { correct, stress, cut, include, extend, makeClip } = actions;
  const buttons = [
    { text: 'Correct', icon: 'pencil', shortcut: 'Enter', act: correct && onCorrect },
    { text: 'Stress', icon: 'star', shortcut: `${MOD}+B`, act: include ? undefined : stress },
    { text: 'Cut', icon: 'cut', shortcut: 'Delete', act: cut },
    { text: 'Add to clip', icon: 'plus', shortcut: cut ? undefined : 'Delete', act: include },
    { text: 'Extend to here', icon: 'extend', shortcut: `${MOD}+E`, act: cut ? undefined : extend },
    { text: 'New clip', icon: 'film', shortcut: `${MOD}+K`, act: makeClip },
  ] as const;
  return (
    <div className="action-bar" role="toolbar" aria-label="Selected words">
      {buttons.map(
        ({ text, icon, shortcut, act }) =>
          act && (
            <Button
              key={text}
              {...{ icon, shortcut }}
              onClick={() => {
                onUse();
                act();
              }}
            >
              {text}
            </Button>
          ),
      )}
    </div>
  );
}
