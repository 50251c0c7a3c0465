import type { ReactNode } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { MOD } from '../controls/on-keys.ts';

/** Each action, and its keys with spaces between them. */
const GROUPS: Record<string, Record<string, string>> = {
  Playing: {
    'Play or pause': 'Space K',
    'A frame, or a second with Shift': '← →',
    'Five seconds': 'J L',
    'Start or end': 'Home End',
    'Previous or next clip': '↑ ↓',
    '9:16, 16:9, 1:1 or all three': '1 2 3 4',
    'Safe area': 'G',
    Mute: 'M',
  },
  Timeline: {
    'Trim the start or end to here': 'I O',
    Split: 'S',
    'Previous or next item of a track': '[ ]',
    'Remove the selected item': 'Delete',
    'Move the item or clip in focus': 'Alt+arrows',
    'Move an edge by a word': '← →',
    Zoom: '+ −',
  },
  Transcript: {
    'Go to it, or find words': `T ${MOD}+F`,
    'Move, or select with Shift': '← → ↑ ↓',
    'Correct, or just type': 'Enter',
    Stress: `${MOD}+B`,
    'Cut or put back': 'Delete',
    'Extend the clip to here': `${MOD}+E`,
    'New clip': `${MOD}+K`,
    'Leave the words': 'Esc',
  },
  Plan: {
    Undo: `${MOD}+Z`,
    Redo: `${MOD}+Shift+Z`,
    'Rename the clip': 'F2',
    'Drop or keep the clip': 'D',
    Render: `${MOD}+Enter`,
  },
};

export function ShortcutsDialog(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts">
      <div className="shortcuts">
        {Object.entries(GROUPS).map(([group, actions]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {Object.entries(actions).map(([action, keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.split(' ').map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
