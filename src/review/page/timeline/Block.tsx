import type { PointerEvent, ReactNode } from 'react';
import { frameToMs } from '../../../clip/time/timeline.ts';
import { onKeys } from '../controls/on-keys.ts';
import { timeText } from '../../time-text.ts';
import { useEditor } from '../state/editor.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import type { Grip, Item } from './item.ts';
import { selectItem } from './select-item.ts';

type Props = {
  item: Item;
  pxPerFrame: number;
  /** One block of a row is reached with Tab, and the rest with [ and ]. */
  isTabStop: boolean;
  onGrab: (item: Item, grip: Grip, event: PointerEvent) => void;
  children?: ReactNode;
};

export function Block({ item, pxPerFrame, isTabStop, onGrab, children }: Props): ReactNode {
  const { edit, timeline } = useOpenClip();
  const isSelected = useEditor(({ selected }) => selected === item.key);
  const step = (grip: Grip, direction: 1 | -1) => (isFine: boolean) =>
    item.grips.includes(grip) && edit(() => item.step(grip, direction, isFine));
  const focusNeighbour = (side: 'previousElementSibling' | 'nextElementSibling') => () =>
    (document.activeElement!.closest('.block')![side] as HTMLElement | null)?.focus();

  return (
    <div
      className={['block', item.key.split(':')[0], isSelected ? 'selected' : ''].join(' ')}
      style={{ left: item.from * pxPerFrame, width: (item.to - item.from) * pxPerFrame }}
      role="group"
      aria-label={`${item.name}: ${item.label}`}
      title={item.label}
      tabIndex={isTabStop ? 0 : -1}
      onPointerDown={(event) => onGrab(item, 'body', event)}
      onFocus={({ target }) => target.matches(':focus-visible') && !isSelected && selectItem(item)}
      onKeyDown={onKeys({
        Enter: () => selectItem(item, { shows: true }),
        'Alt+ArrowLeft': step('body', -1),
        'Alt+ArrowRight': step('body', 1),
        '[': focusNeighbour('previousElementSibling'),
        ']': focusNeighbour('nextElementSibling'),
      })}
    >
      {children}
      <span className="block-label" dir="auto">
        {item.label}
      </span>
      {(['start', 'end'] as const)
        .filter((grip) => item.grips.includes(grip))
        .map((grip) => (
          <span
            key={grip}
            className={`grip ${grip}`}
            role="slider"
            aria-label={`${item.name} ${grip}`}
            aria-valuemin={0}
            aria-valuemax={timeline.durationInFrames}
            aria-valuenow={grip === 'start' ? item.from : item.to}
            aria-valuetext={timeText(frameToMs(grip === 'start' ? item.from : item.to, timeline.fps), 2)}
            tabIndex={isSelected ? 0 : -1}
            onPointerDown={(event) => onGrab(item, grip, event)}
            onKeyDown={onKeys({ ArrowLeft: step(grip, -1), ArrowRight: step(grip, 1) })}
          />
        ))}
    </div>
  );
}
