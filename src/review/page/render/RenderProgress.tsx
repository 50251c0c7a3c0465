import type { ReactNode } from 'react';
import { findClip } from '../../edits/clips.ts';
import type { RenderStatus } from '../../protocol.ts';
import { Icon } from '../controls/Icon.tsx';
import { useDraft } from '../state/editor.ts';

const HEADINGS = {
  running: 'Rendering',
  done: 'Rendered',
  failed: 'The render failed',
  cancelled: 'The render was cancelled',
};

export const overallProgress = ({ clips }: RenderStatus): number =>
  clips.reduce((sum, { progress }) => sum + progress, 0) / clips.length;

/** The run that is under way, or else the last one. */
export function RenderProgress({ render }: { render: RenderStatus }): ReactNode {
  const draft = useDraft();
  const { state, clips, warnings, error, folder } = render;
  return (
    <section className={`render-run ${state}`} aria-label="Progress">
      <h3 role="status">{HEADINGS[state]}</h3>
      {error && <p className="failure">{error}</p>}
      <ul>
        {clips
          .filter((clip) => state === 'running' || clip.files.length > 0 || clip.error)
          .map((clip) => (
            <li key={clip.id}>
              <b dir="auto">{findClip(draft, clip.id)?.title ?? clip.id}</b>
              {state === 'running' && <progress value={clip.progress} aria-label={clip.id} />}
              {clip.files.map(({ aspect, name, url }) => (
                <a key={aspect} className="button" href={url} download={name} aria-label={`Download ${name}`}>
                  <Icon name="download" />
                  {aspect}
                </a>
              ))}
              {clip.error && <p className="failure">{clip.error}</p>}
            </li>
          ))}
      </ul>
      {warnings.map((warning, index) => (
        <p key={index} className="hint">
          {warning}
        </p>
      ))}
      {clips.some(({ files }) => files.length > 0) && <p className="hint">The files are also in {folder}</p>}
    </section>
  );
}
