import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { VList } from 'virtua';
import { lastAtOrBefore } from '../../../clip/time/last-at-or-before.ts';
import { frameToMs } from '../../../clip/time/timeline.ts';
import type { Word } from '../../../text/word.ts';
import { frameOfSource, momentAt } from '../../edits/clip-time.ts';
import { namesOf } from '../../edits/names.ts';
import { captionFinder, captionsOf, segmentFinder, type Passage } from '../../edits/script.ts';
import { Button } from '../controls/Button.tsx';
import { InlineEditor } from '../controls/InlineEditor.tsx';
import { isTyping, onKeys } from '../controls/on-keys.ts';
import { notify, useDraft, useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { seek, usePlayback } from '../state/playback.ts';
import { ActionBar } from './ActionBar.tsx';
import { CorrectionOffer } from './CorrectionOffer.tsx';
import { Paragraph, type Standing } from './Paragraph.tsx';
import { paragraphsOf } from './paragraphs.ts';
import { passageActions } from './passage-actions.ts';
import { Search } from './Search.tsx';
import { useScriptScroll } from './use-script-scroll.ts';
import { useWordSelection } from './use-word-selection.ts';

export function ScriptEditor(): ReactNode {
  const open = useOpenClip();
  const { clip, script, timeline } = open;
  const box = useRef<HTMLDivElement>(null);
  const [isCorrecting, setCorrecting] = useState(false);
  const paragraphs = useMemo(() => paragraphsOf(script), [script]);
  const standingOf = useMemo(() => {
    const [plays, isCaptioned] = [segmentFinder(clip), captionFinder(clip)];
    const hasCaptions = captionsOf(clip).length > 0;
    return (word: Word): Standing => {
      if (plays(word)) return isCaptioned(word) || !hasCaptions ? 'played' : 'bare';
      return isCaptioned(word) ? 'struck' : 'outside';
    };
  }, [clip]);

  const draft = useDraft();
  const names = useMemo(() => namesOf(draft, clip.source), [draft, clip.source]);

  const wordAt = (ms: number): number => lastAtOrBefore(script, ms, ({ startMs }) => startMs);
  const spoken = usePlayback(({ frame }) => {
    const { source, sourceMs } = momentAt(clip, timeline, frame);
    const index = wordAt(sourceMs + frameToMs(0.5, timeline.fps));
    return source === clip.source && script[index] && standingOf(script[index]) === 'played'
      ? index
      : undefined;
  });
  const home = spoken ?? wordAt(clip.segments[0]!.startMs) + 1;
  const { list, paragraphOf, show } = useScriptScroll(paragraphs, home);
  useEffect(() => {
    if (spoken !== undefined && usePlayback.getState().isPlaying && !box.current!.matches(':hover'))
      show(spoken);
  }, [spoken]);

  const seekTo = (index: number): void => {
    const word = script[index];
    const frame =
      word && ['played', 'bare'].includes(standingOf(word))
        ? frameOfSource(clip, timeline, word.startMs, word.endMs)
        : undefined;
    if (frame !== undefined) seek(frame);
  };
  const { passage, caret, moveTo, select, onPointerDown } = useWordSelection(script.length, seekTo);
  const actions = passage && passageActions(open, passage);
  const reveal = (found: Passage): void => {
    select(found);
    show(found.first);
  };
  const wanted = useEditor((editor) => editor.reveal);
  useEffect(() => {
    if (!wanted) return;
    reveal({ first: Math.max(0, wordAt(wanted.startMs)), last: Math.max(0, wordAt(wanted.endMs - 1)) });
    useEditor.setState({ reveal: undefined });
  }, [wanted]);

  const step = (target: (from: number) => number | undefined) => (extend: boolean) => {
    const index = caret === undefined ? home : (target(caret) ?? caret);
    moveTo(index, extend);
    show(index);
    if (!extend) seekTo(index);
  };
  const startCorrecting = (): void => setCorrecting(actions?.correct !== undefined);
  /** Typing over words corrects them, as in any text. The field is there in time to get the letter itself. */
  const typeOver = (event: KeyboardEvent): void => {
    if (!passage || !isTyping(event)) return;
    event.stopPropagation();
    if (actions?.correct) flushSync(startCorrecting);
    else notify('Only a sentence or two that the clip plays can be corrected. Press Esc to use shortcuts.');
  };
  const selectedText = (): string =>
    script
      .slice(passage!.first, passage!.last + 1)
      .filter((word) => standingOf(word) !== 'bare')
      .map(({ text }) => text)
      .join('')
      .trim();
  const editor = isCorrecting && passage && (
    <InlineEditor
      label="Correction"
      text={selectedText()}
      onDone={(text) => {
        if (text !== undefined && text !== selectedText()) actions?.correct?.(text);
        setCorrecting(false);
        box.current!.focus();
      }}
    />
  );

  return (
    <>
      <div className="toolbar">
        <Search script={script} onFind={reveal} onLeave={() => box.current!.focus()} />
        <Button icon="target" label="Back to the clip" onClick={() => show(home)} />
      </div>
      <div
        ref={box}
        className="script"
        role="listbox"
        aria-label="Words"
        aria-multiselectable
        aria-activedescendant={caret === undefined ? undefined : `word-${caret}`}
        tabIndex={0}
        onPointerDown={(event) => {
          // A correction under way belongs to the words that are selected now.
          if (isCorrecting) box.current!.focus();
          onPointerDown(event);
        }}
        onDoubleClick={startCorrecting}
        onKeyDownCapture={isCorrecting ? undefined : typeOver}
        onKeyDown={onKeys({
          ArrowLeft: step((from) => Math.max(0, from - 1)),
          ArrowRight: step((from) => Math.min(script.length - 1, from + 1)),
          ArrowUp: step((from) => paragraphs[paragraphOf(from - 1)]?.first),
          ArrowDown: step((from) => paragraphs[paragraphOf(from) + 1]?.first ?? script.length - 1),
          Escape: passage && (() => select(undefined)),
          Enter: startCorrecting,
          Delete: actions?.cut ?? actions?.include,
          ...{ 'Mod+b': actions?.stress, 'Mod+e': actions?.extend, 'Mod+k': actions?.makeClip },
        })}
      >
        <VList
          ref={list}
          data={paragraphs}
          tabIndex={-1}
          keepMounted={editor ? [paragraphOf(passage.first)] : undefined}
        >
          {({ first, last }) => (
            <Paragraph
              key={first}
              {...{ script, first, last, standingOf }}
              name={names[script[first]!.speaker ?? '']?.name}
              {...(passage &&
                passage.first <= last &&
                passage.last >= first && { selectedFrom: passage.first, selectedTo: passage.last, editor })}
              spoken={spoken !== undefined && first <= spoken && spoken <= last ? spoken : undefined}
            />
          )}
        </VList>
      </div>
      <CorrectionOffer />
      <ActionBar actions={actions} onCorrect={startCorrecting} onUse={() => box.current!.focus()} />
    </>
  );
}
