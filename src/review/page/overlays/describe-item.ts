import type { PlacedItems, PlacedList } from '../../edits/placed.ts';
import { spellOut } from '../controls/fields.tsx';
import type { IconName } from '../controls/Icon.tsx';
import { mediaOf, OVERLAY_TYPES } from '../../../clip/overlays/overlay-kinds.ts';

const baseName = (file: string): string => file.split(/[/\\]/).at(-1)!;

/** What kind of thing an item is, and what tells it from others of its kind. */
export function describeItem(item: PlacedItems[PlacedList]): { name: string; label: string; icon: IconName } {
  if ('name' in item) return { name: 'Lower third', label: item.name, icon: 'lowerThird' };
  if (!('type' in item))
    return { name: spellOut(item.role ?? 'sound'), label: baseName(item.source), icon: 'music' };
  const { name, kind } = OVERLAY_TYPES[item.type];
  const file = mediaOf(item)?.source;
  return { name, label: kind.text?.(item).main ?? (file ? baseName(file) : name), icon: item.type };
}
