import type { ReactNode } from 'react';
import { Unreachable } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { keepMine, takeTheirs, useSync } from '../state/sync.ts';

/** Says so for as long as the page and the plan's file are out of step. */
export function FileBanner(): ReactNode {
  const { name, conflict, problem, isOffline } = useSync();
  const trouble = isOffline ? new Unreachable().message : problem;
  if (!trouble && !conflict) return null;
  return (
    <div className="banner" role="alert">
      <Icon name="warning" />
      <p>
        {conflict && (
          <>
            <strong>{name} was changed elsewhere.</strong> Your version is safe in {conflict}. Whichever you
            go on with, the other is kept.{' '}
          </>
        )}
        {trouble}
      </p>
      {conflict && (
        <>
          <Button onClick={() => void takeTheirs()}>Use the changed file</Button>
          <Button onClick={() => void keepMine()}>Use my version</Button>
        </>
      )}
    </div>
  );
}
