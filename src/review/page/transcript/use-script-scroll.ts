import { useEffect, useRef, type RefObject } from 'react';
import type { VListHandle } from 'virtua';
import { lastAtOrBefore } from '../../../clip/time/last-at-or-before.ts';
import type { Passage } from '../../edits/script.ts';

export type ScriptScroll = {
  list: RefObject<VListHandle | null>;
  paragraphOf: (word: number) => number;
  /** Brings a word into view. */
  show: (word: number) => void;
};

/** A little of what comes before stays in view. */
const CONTEXT_PX = 48;

/** Opens the list of paragraphs at the word `home`, once the whole script is there. */
export function useScriptScroll(paragraphs: Passage[], home: number): ScriptScroll {
  const list = useRef<VListHandle>(null);
  const paragraphOf = (word: number): number =>
    Math.max(
      0,
      lastAtOrBefore(paragraphs, word, ({ first }) => first),
    );
  const jump = (word: number): void =>
    list.current?.scrollToIndex(paragraphOf(word), { offset: -CONTEXT_PX });
  useEffect(() => void jump(home), []);
  return {
    list,
    paragraphOf,
    show(word) {
      const drawn = document.getElementById(`word-${word}`);
      if (drawn) drawn.scrollIntoView({ block: 'nearest' });
      else jump(word);
    },
  };
}
