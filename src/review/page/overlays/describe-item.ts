import type { PlacedItems, PlacedList } from '../../edits/placed.ts';
import { spellOut } from '../controls/fields.tsx';
import type { IconName } from '../controls/Icon.tsx';

const baseName = (file: string): string => file.split(/[/\\]/).at(-1)!;

/** What kind of thing an item is, and what tells it from others of its kind. */
export function describeItem(item: PlacedItems[PlacedList]): { name: string; label: string; icon: IconName } {
  if ('name' in item) return { name: 'Lower third', label: item.name, icon: 'lowerThird' };
  if (!('type' in item))
    return { name: spellOut(item.role ?? 'sound'), label: baseName(item.source), icon: 'music' };
  const { type } = item;
  const name = type === 'broll' ? 'B-roll' : spellOut(type);
  return {
    name,
    label: 'text' in item ? item.text : 'source' in item ? baseName(item.source) : name,
    icon: type === 'broll' || type === 'image' ? 'film' : type === 'card' ? 'text' : type,
  };
}
