import type { ReactNode } from 'react';
import { findClip } from '../../edits/clips.ts';
import { Unreachable } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { useDraft } from '../state/editor.ts';
import { backToSaved, keepMine, takeTheirs, useSync } from '../state/sync.ts';

/** Says so for as long as the page and the plan's file are out of step. */
export function FileBanner(): ReactNode {
  const { name, stored, conflict, clashes = [], problem, isOffline } = useSync();
  const draft = useDraft();
  const titles = clashes.map((id) => `“${findClip(draft, id)?.title ?? id}”`).join(', ');
  const trouble = isOffline ? new Unreachable().message : problem;
  if (!trouble && !conflict) return null;
  return (
    <div className="banner" role="alert">
      <Icon name="warning" />
      <p>
        {conflict && (
          <>
            <strong>{name} was changed elsewhere.</strong>{' '}
            {titles && `The two versions differ in ${titles}. `}
            Yours is safe in {conflict}. Whichever you go on with, the other is kept.{' '}
          </>
        )}
        {trouble}
      </p>
      {problem && stored && stored !== draft && (
        <Button onClick={backToSaved}>Go back to what is saved</Button>
      )}
      {conflict && (
        <>
          <Button onClick={() => void takeTheirs()}>Use the changed file</Button>
          <Button onClick={() => void keepMine()}>Use my version</Button>
        </>
      )}
    </div>
  );
}
