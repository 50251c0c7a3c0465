import { addClip } from '../../edits/clips.ts';
import { improveCaptions } from '../../edits/improve-captions.ts';
import { passageRange, segmentFinder, type Passage } from '../../edits/script.ts';
import { extendToPassage, includePassage, strikePassage } from '../../edits/segments.ts';
import { markUnframed } from '../../edits/unframed.ts';
import { correctWords, restoreCaptions, toggleStress, withCaptions } from '../../edits/words.ts';
import { api } from '../api.ts';
import { currentDraft, editDraft, notify, notifyError, selectClip } from '../state/editor.ts';
import type { OpenClip } from '../state/open-clip.tsx';
import { rehear } from '../state/rehear.ts';
import { offerCorrection } from './CorrectionOffer.tsx';

/** What can be done with some selected words. What does not apply to them is missing. */
export type PassageActions = {
  correct?: (text: string) => void;
  stress?: () => void;
  cut?: () => void;
  include?: () => void;
  extend?: () => void;
  makeClip?: () => void;
};

/** More than a sentence or two is not a correction, and would not fit its field. */
const MOST_CORRECTED = 40;

export function passageActions(open: OpenClip, passage: Passage): PassageActions {
  const { clip, script, edit, playable } = open;
  const words = script.slice(passage.first, passage.last + 1);
  const played = words.filter(segmentFinder(clip));
  const durationMs = playable?.durationsMs[clip.source];
  const actions: PassageActions = { makeClip: () => makeOneClip(open, passage) };

  if (played.length > 0) {
    actions.stress = () => edit((now) => toggleStress(withCaptions(now, script), played));
    actions.cut = () => {
      const struck = strikePassage(clip, script, passage);
      if (struck === clip) notify('That would leave nothing of the clip. Drop the clip instead.');
      else edit(() => struck);
    };
  }
  if (played.length < words.length) {
    actions.include = () => edit((now) => includePassage(now, script, passage, durationMs));
    actions.extend = () => edit((now) => extendToPassage(now, script, passage, durationMs));
  } else if (words.length <= MOST_CORRECTED) {
    actions.correct = (text) => {
      edit((now) => correctWords(restoreCaptions(withCaptions(now, script), words), words, text));
      offerCorrection(words.map((word) => word.text).join(''), text);
    };
  }
  return actions;
}

let isMaking = false;

/** The words stay selected while the server works, and a second press must not make a second clip. */
function makeOneClip(open: OpenClip, passage: Passage): void {
  if (isMaking) return;
  isMaking = true;
  void makeClip(open, passage)
    .catch(notifyError)
    .finally(() => (isMaking = false));
}

async function makeClip({ clip, script, playable }: OpenClip, passage: Passage): Promise<void> {
  const { startMs, endMs } = passageRange(script, passage);
  const range = { startMs, endMs: Math.min(endMs, Math.floor(playable?.durationsMs[clip.source] ?? endMs)) };
  if (range.endMs <= startMs) throw new Error('These words lie past the end of the recording.');
  let words = script.slice(passage.first, passage.last + 1);
  // The title and the hook quote the words, so these must be right first.
  if (words.some(({ rough }) => rough)) {
    notify('Transcribing these words in full, to make a clip of them…');
    const heard = await rehear(clip, [range]);
    words = improveCaptions({ ...clip, segments: [range], captions: words }, script, heard).captions!;
    range.startMs = Math.min(range.startMs, words[0]?.startMs ?? Infinity);
    range.endMs = Math.max(range.endMs, words.at(-1)?.endMs ?? 0);
  }
  const { plan, dropped } = currentDraft();
  const made = await api.passage({
    like: clip,
    words,
    range,
    index: plan.clips.length + dropped.length,
  });
  const hasPicture = !playable?.footage[clip.source]!.kind;
  editDraft((draft) => addClip(draft, hasPicture ? markUnframed(made) : made));
  selectClip(currentDraft().plan.clips.at(-1)!.id);
}
