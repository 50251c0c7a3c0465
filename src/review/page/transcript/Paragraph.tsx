import { Fragment, memo, type ReactNode } from 'react';
import type { Word } from '../../../text/word.ts';
import type { Passage } from '../../edits/script.ts';
import { speakerName } from '../controls/speaker-name.ts';
import { timeText } from '../../time-text.ts';

/** `bare` is a word that is played with no caption, and `struck` one that the clip once played. */
export type Standing = 'played' | 'bare' | 'struck' | 'outside';

const DESCRIPTIONS = {
  played: undefined,
  bare: 'has no caption',
  struck: 'not in the clip',
  outside: 'not in the clip',
};

type Props = Passage & {
  script: Word[];
  /** The speaker's, if they have been given one. */
  name?: string;
  standingOf: (word: Word) => Standing;
  /** The indexes of the selection's ends, and of the word being spoken, if they concern this paragraph. */
  selectedFrom?: number;
  selectedTo?: number;
  spoken?: number;
  /** Shown in place of the selection. */
  editor?: ReactNode;
};

export const Paragraph = memo(function Paragraph(props: Props): ReactNode {
  const { script, first, last, standingOf, selectedFrom = -1, selectedTo = -1, spoken, editor } = props;
  const words = script.slice(first, last + 1);
  const { speaker, startMs } = words[0]!;
  const isPlayed = words.some((word) => standingOf(word) === 'played');
  return (
    <div className={isPlayed ? 'paragraph in-clip' : 'paragraph'} role="group">
      <div className="said-by" aria-hidden>
        {speaker && <b>{props.name || speakerName(speaker)}</b>}
        {timeText(startMs)}
      </div>
      <p dir="auto">
        {words.map((word, offset) => {
          const index = first + offset;
          const isSelected = selectedFrom <= index && index <= selectedTo;
          const standing = standingOf(word);
          if (isSelected && editor)
            return index === selectedFrom && <Fragment key={index}> {editor}</Fragment>;
          return (
            <Fragment key={index}>
              {offset > 0 && word.text.startsWith(' ') && ' '}
              <span
                id={`word-${index}`}
                role="option"
                aria-selected={isSelected}
                aria-description={DESCRIPTIONS[standing]}
                data-index={index}
                className={[
                  'word',
                  standing,
                  word.emphasis ? 'stressed' : '',
                  word.rough ? 'rough' : '',
                  index === spoken ? 'spoken' : '',
                ].join(' ')}
              >
                {word.text.trim()}
              </span>
            </Fragment>
          );
        })}
      </p>
    </div>
  );
});
