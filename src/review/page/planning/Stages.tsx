import './planning.css';
import type { ReactNode } from 'react';
import type { Stage } from '../../../job.ts';
import type { PlanningStatus } from '../../protocol.ts';
import { Icon } from '../controls/Icon.tsx';

const STEPS: { title: string; stages: Stage[] }[] = [
  { title: 'Open the recording', stages: ['download', 'prepare'] },
  { title: 'Hear the words and voices', stages: ['transcribe'] },
  { title: 'Choose the moments', stages: ['select'] },
  { title: 'Tighten the cuts', stages: ['edit'] },
  { title: 'Frame the speakers', stages: ['frame'] },
  { title: 'Finish', stages: ['translate', 'speak', 'render', 'check'] },
];

const stepOf = ({ stage }: { stage: Stage }): number =>
  STEPS.findIndex(({ stages }) => stages.includes(stage));

/** How far planning has come. A step may fetch a model or listen again, which shows under the furthest step. */
export function Stages({
  status: { stages, warnings },
}: {
  status: Pick<PlanningStatus, 'stages' | 'warnings'>;
}): ReactNode {
  const reached = Math.max(0, ...stages.map(stepOf));
  const latest = stages.at(-1);
  return (
    <ol className="stages" aria-label="Stages">
      {STEPS.map(({ title }, index) => (
        <li
          key={title}
          className={index < reached ? 'done' : undefined}
          aria-current={index === reached && 'step'}
        >
          {index < reached ? (
            <Icon name="check" />
          ) : (
            <span className={index === reached ? 'spinner' : 'dot'} />
          )}
          <div>
            {title}
            {index === reached && latest && <p className="hint">{latest.task}</p>}
          </div>
          {index === reached && latest && (
            <progress value={latest.progress || undefined} aria-label={latest.task} />
          )}
        </li>
      ))}
      {warnings.map((warning, index) => (
        <li key={index} className="hint">
          {warning}
        </li>
      ))}
    </ol>
  );
}
