import type { ReactNode } from 'react';
import { findClip, idsOf } from '../../edits/clips.ts';
import { digestOf } from '../../edits/same-data.ts';
import type { Download, RenderedClip, RenderStatus } from '../../protocol.ts';
import { api } from '../api.ts';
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
  const isStale = ({ id, digest }: RenderedClip): boolean => {
    const clip = findClip(draft, id);
    return digest !== undefined && (!clip || digestOf(clip) !== digest);
  };
  const fresh = clips.filter((clip) => clip.files.length > 0 && !isStale(clip));
  const isOutdated = state === 'done' && clips.some(isStale);
  return (
    <section className={`render-run ${isOutdated ? 'outdated' : state}`} aria-label="Progress">
      <header>
        <h3 role="status">{isOutdated ? 'Edited since the last render' : HEADINGS[state]}</h3>
        {fresh.length > 0 && (
          <Link label="Everything (ZIP)" name="clips.zip" url={api.archiveAddress(idsOf(fresh))} />
        )}
      </header>
      {error && <p className="failure">{error}</p>}
      <ul>
        {clips
          .filter((clip) => state === 'running' || clip.files.length > 0 || clip.error)
          .map((clip) => (
            <li key={clip.id}>
              <b dir="auto">{findClip(draft, clip.id)?.title ?? clip.id}</b>
              {state === 'running' && <progress value={clip.progress} aria-label={clip.id} />}
              {isStale(clip) && <span className="stale">Out of date. Render it again.</span>}
              {fresh.includes(clip) && (
                <>
                  {clip.files.map((file) => (
                    <Link key={file.name} label={`Video ${file.aspect}`} {...file} />
                  ))}
                  <div className="extras">
                    {clip.extras?.map((file) => (
                      <Link key={file.name} {...file} />
                    ))}
                  </div>
                </>
              )}
              {clip.error && <p className="failure">{clip.error}</p>}
            </li>
          ))}
      </ul>
      {warnings.map((warning, index) => (
        <p key={index} className="hint">
          {warning}
        </p>
      ))}
      {fresh.length > 0 && <p className="hint">The files are also in {folder}</p>}
    </section>
  );
}

function Link({ label, name, url }: Download & { label: string }): ReactNode {
  return (
    <a className="button" href={url} download={name} aria-label={`Download ${name}`}>
      <Icon name="download" />
      {label}
    </a>
  );
}
