import { useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import { allClips, updateAllClips } from '../../edits/clips.ts';
import { correctEverywhere, correctionOf, type Correction } from '../../edits/correct-everywhere.ts';
import { api } from '../api.ts';
import { Button } from '../controls/Button.tsx';
import { editDraft, notify, notifyError, useDraft } from '../state/editor.ts';

const useOffer = create<{ correction?: Correction; isLearnt?: boolean }>(() => ({}));

export const offerCorrection = (before: string, after: string): void =>
  useOffer.setState({ correction: correctionOf(before, after), isLearnt: false });

/** After a correction, offers to make it in the rest of the plan, and in the recordings to come. */
export function CorrectionOffer(): ReactNode {
  const { correction, isLearnt } = useOffer();
  const draft = useDraft();
  const count = useMemo(
    () =>
      correction
        ? allClips(draft).reduce((sum, clip) => sum + correctEverywhere(clip, correction).count, 0)
        : 0,
    [draft, correction],
  );
  if (!correction || (count === 0 && isLearnt)) return null;
  const { wrong, right } = correction;
  const places = `${count} more ${count === 1 ? 'place' : 'places'}`;
  const correctAll = (): void => {
    editDraft((now) => updateAllClips(now, (clip) => correctEverywhere(clip, correction).clip));
    notify(`Corrected in ${places}.`);
  };
  const learn = async (): Promise<void> => {
    notify(`“${right}” is now in the vocabulary in ${await api.addTerm(right)}, for the next recordings.`);
    useOffer.setState({ isLearnt: true });
  };
  return (
    <div className="offer" role="group" aria-label="Correction elsewhere">
      <p>
        {count > 0
          ? `“${wrong}” is in ${places}: captions, hooks, titles or posts.`
          : `Is “${right}” a name or a term of this show?`}
      </p>
      <Button icon="close" label="No, thanks" onClick={() => useOffer.setState({ correction: undefined })} />
      <div>
        {count > 0 && (
          <Button tone="primary" onClick={correctAll}>
            Correct everywhere
          </Button>
        )}
        {!isLearnt && <Button onClick={() => void learn().catch(notifyError)}>Add to vocabulary</Button>}
      </div>
    </div>
  );
}
