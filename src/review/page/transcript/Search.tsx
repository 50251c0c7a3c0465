import { useMemo, useState, type ReactNode } from 'react';
import type { Word } from '../../../text/word.ts';
import type { Passage } from '../../edits/script.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { onKeys } from '../controls/on-keys.ts';
import { passageFinder } from './find-passages.ts';

type Props = { script: Word[]; onFind: (passage: Passage) => void; onLeave: () => void };

export function Search({ script, onFind, onLeave }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const [place, setPlace] = useState(0);
  const find = useMemo(() => {
    let finder: ReturnType<typeof passageFinder> | undefined;
    return (text: string) => (text ? (finder ??= passageFinder(script))(text) : []);
  }, [script]);
  const found = useMemo(() => find(query), [find, query]);

  const go = (passages: Passage[], to: number): void => {
    const index = (to + passages.length) % Math.max(1, passages.length);
    setPlace(index);
    if (passages[index]) onFind(passages[index]);
  };
  return (
    <div className="search" role="search">
      <Icon name="search" />
      <input
        type="search"
        dir="auto"
        aria-label="Find in the recording"
        placeholder="Find in the recording"
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          go(find(target.value), 0);
        }}
        onKeyDown={onKeys({ Enter: (back) => go(found, place + (back ? -1 : 1)), Escape: onLeave })}
      />
      {query && (
        <>
          <span role="status">
            {found.length > 0 ? `${Math.min(place + 1, found.length)} of ${found.length}` : 'Not found'}
          </span>
          <Button icon="up" label="Previous match" onClick={() => go(found, place - 1)} />
          <Button icon="down" label="Next match" onClick={() => go(found, place + 1)} />
        </>
      )}
    </div>
  );
}
