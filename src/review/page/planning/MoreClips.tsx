import { useState, type ReactNode } from 'react';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { messageOf } from '../../../errors.ts';
import { api } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { LongTextField } from '../controls/fields.tsx';
import { saveNow, useSync } from '../state/sync.ts';
import { Stages } from './Stages.tsx';
import { Wishes } from './Wishes.tsx';

const USUAL_COUNT = 3;

export function MoreClips({ like, hasModel }: { like: ClipProps; hasModel: boolean }): ReactNode {
  const planning = useSync((sync) => sync.planning);
  const [wishes, setWishes] = useState({ count: USUAL_COUNT });
  const [brief, setBrief] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const isRunning = planning?.state === 'running';
  const failure = refusal ?? planning?.error;

  async function start(): Promise<void> {
    if (!(await saveNow())) throw new Error('The plan is not saved, so new clips could repeat yours.');
    useSync.setState({
      planning: await api.more({ like: like.id, brief: brief.trim() || undefined, ...wishes }),
    });
  }
  const run = (): void => {
    setRefusal(undefined);
    (isRunning ? api.cancelMore() : start()).catch((error: unknown) => setRefusal(messageOf(error)));
  };
  return (
    <Dialog title="More clips">
      <div className="more-clips">
        {isRunning ? (
          <Stages status={planning} />
        ) : (
          <>
            <LongTextField label="Brief (optional)" value={brief} onChange={setBrief} />
            <p className="hint">
              {hasModel
                ? 'Say what you are looking for. It goes to your language model, with the transcript.'
                : 'No language model is set up, so this is taken as a subject to look for, such as “pricing”.'}
            </p>
            <Wishes wishes={wishes} onChange={setWishes} />
          </>
        )}
      </div>
      {failure && (
        <p className="failure" role="alert">
          {failure}
        </p>
      )}
      <footer>
        <p className="hint">
          {isRunning
            ? 'You can close this and go on editing.'
            : 'They take the look of the open clip, and repeat none.'}
        </p>
        <Button tone={isRunning ? undefined : 'primary'} onClick={run}>
          {isRunning ? 'Cancel' : 'Find clips'}
        </Button>
      </footer>
    </Dialog>
  );
}
