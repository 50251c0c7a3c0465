import './clips.css';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { useDraft, useEditor } from '../state/editor.ts';
import { useSync } from '../state/sync.ts';
import { useScriptFonts } from '../state/use-script-fonts.ts';
import { ClipCard } from './ClipCard.tsx';

export function ClipList(): ReactNode {
  const { plan, dropped } = useDraft();
  const hasOpenClip = useEditor(({ clipId }) => clipId !== undefined);
  const isSearching = useSync(({ planning }) => planning?.state === 'running');
  useScriptFonts(plan.clips.map(({ title = '' }) => ({ text: title })));
  return (
    <nav className="clip-list" aria-label="Clips">
      <h2>
        Clips <span className="count">{plan.clips.length}</span>
      </h2>
      {hasOpenClip && (
        <div className="clip-tools">
          <Button icon="person" onClick={() => useEditor.setState({ dialog: 'people' })}>
            Who is who
          </Button>
          <Button icon="plus" onClick={() => useEditor.setState({ dialog: 'more' })}>
            {isSearching ? 'Searching…' : 'More clips'}
          </Button>
        </div>
      )}
      <ol aria-label="Kept">
        {plan.clips.map((clip, index) => (
          <ClipCard key={clip.id} clip={clip} rank={index} />
        ))}
      </ol>
      {dropped.length > 0 && (
        <>
          <h2>
            Dropped <span className="count">{dropped.length}</span>
          </h2>
          <ul aria-label="Dropped">
            {dropped.map((clip) => (
              <ClipCard key={clip.id} clip={clip} />
            ))}
          </ul>
        </>
      )}
    </nav>
  );
}
