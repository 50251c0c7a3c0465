import { useState, type ReactNode } from 'react';
import { DEFAULT_TEMPLATE, TEMPLATES } from '../../../../templates/index.ts';
import type { Home } from '../../protocol.ts';
import { Button } from '../controls/Button.tsx';
import { spellOut } from '../controls/fields.tsx';
import { Stages } from '../planning/Stages.tsx';
import { Wishes } from '../planning/Wishes.tsx';
import { TemplateSample } from '../style/TemplateSample.tsx';
import { DropZone, nameOf, type Files } from './DropZone.tsx';
import { usePlanning } from './use-planning.ts';

const USUAL_COUNT = 5;
const SAMPLE = [' Your', ' words', ' here'];

export function NewClips({ home: { recordings, usual } }: { home: Home }): ReactNode {
  const [files, setFiles] = useState<Files>({});
  const [template, setTemplate] = useState(usual.look ? undefined : DEFAULT_TEMPLATE.name);
  const [wishes, setWishes] = useState({ count: usual.count ?? USUAL_COUNT });
  const { status, start, cancel } = usePlanning();
  const { media, transcript } = files;

  if (status?.state === 'running') {
    return (
      <section className="new-clips">
        <h2>{media ? `Making clips of ${nameOf(media)}` : 'Making clips'}</h2>
        <Stages status={status} />
        <footer>
          <p className="hint">The editor opens when they are ready.</p>
          <Button onClick={cancel}>Cancel</Button>
        </footer>
      </section>
    );
  }
  return (
    <section className="new-clips">
      <h2>Make clips from a recording</h2>
      <DropZone {...{ files, recordings }} onChange={setFiles} />
      <h3>Look</h3>
      <ul className="templates" aria-label="Looks">
        {usual.look && (
          <li>
            <button
              type="button"
              className="template"
              aria-pressed={!template}
              onClick={() => setTemplate(undefined)}
            >
              <span className="sample">{nameOf(usual.look)}</span>
              <span>The show’s own</span>
            </button>
          </li>
        )}
        {TEMPLATES.map((each) => (
          <li key={each.name}>
            <button
              type="button"
              className="template"
              title={each.description}
              aria-pressed={each.name === template}
              onClick={() => setTemplate(each.name)}
            >
              <TemplateSample template={each} words={SAMPLE} />
              <span>{spellOut(each.name)}</span>
            </button>
          </li>
        ))}
      </ul>
      <div className="field-pair">
        <Wishes wishes={wishes} onChange={setWishes} />
      </div>
      {status?.error && (
        <p className="failure" role="alert">
          {status.error}
        </p>
      )}
      <footer>
        <p className="hint">
          {media &&
            !transcript &&
            'With no transcript, the speech is transcribed, which first downloads a model.'}
        </p>
        <Button
          tone="primary"
          disabled={!media}
          onClick={() => start(media!, transcript, { template, ...wishes })}
        >
          Make clips
        </Button>
      </footer>
    </section>
  );
}
