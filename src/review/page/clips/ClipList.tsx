import './clips.css';
import type { ReactNode } from 'react';
import { useDraft } from '../state/editor.ts';
import { useScriptFonts } from '../state/use-script-fonts.ts';
import { ClipCard } from './ClipCard.tsx';

export function ClipList(): ReactNode {
  const { plan, dropped } = useDraft();
  useScriptFonts(plan.clips.map(({ title = '' }) => ({ text: title })));
  return (
    <nav className="clip-list" aria-label="Clips">
      <h2>
        Clips <span className="count">{plan.clips.length}</span>
      </h2>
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
