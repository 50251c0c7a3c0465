import './home.css';
import { useEffect, type ReactNode } from 'react';
import type { ListedPlan } from '../../protocol.ts';
import { api } from '../api.ts';
import { Icon } from '../controls/Icon.tsx';
import { Message } from '../controls/Message.tsx';
import { useFetched } from '../state/use-fetched.ts';
import { nameOf } from './DropZone.tsx';
import { NewClips } from './NewClips.tsx';
import { planAddress } from './use-planning.ts';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Where a newcomer starts: new clips from a recording, or the plans that are already in the folder. */
export function HomeView(): ReactNode {
  const { value: home, error } = useFetched('home', api.home);
  // The Back button would bring the page back as it was left, in mid-run.
  useEffect(() => addEventListener('pageshow', ({ persisted }) => persisted && location.reload()), []);
  return (
    <div className="app home">
      <header className="header">
        <h1>
          <img src="/icon.svg" alt="" />
          Reelwright
        </h1>
        <span className="plan-name" title={home?.folder}>
          {home && nameOf(home.folder)}
        </span>
      </header>
      <main>
        {error && <Message icon="warning" title="This folder cannot be opened" detail={error.message} />}
        {home && <NewClips home={home} />}
        {!!home?.plans.length && (
          <nav aria-label="Earlier plans">
            <h2>Go on with</h2>
            <ul>
              {home.plans.map((plan) => (
                <EarlierPlan key={plan.name} {...plan} />
              ))}
            </ul>
          </nav>
        )}
      </main>
    </div>
  );
}

function EarlierPlan({ name, recording, titles, changedAt }: ListedPlan): ReactNode {
  return (
    <li>
      <a href={planAddress(name)}>
        <Icon name="film" />
        <b dir="auto">{recording ?? name}</b>
        <p dir="auto">{titles.join(' · ')}</p>
        <p className="hint">
          {titles.length} {titles.length === 1 ? 'clip' : 'clips'} · {DATE.format(changedAt)}
        </p>
        <p className="hint">{name}</p>
      </a>
    </li>
  );
}
