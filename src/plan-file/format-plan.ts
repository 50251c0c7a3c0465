import type { Plan } from '../clip/schema/plan-schema.ts';

/** A plan as JSON for a person to edit: each word, segment and keyframe on a line of its own. */
export const formatPlan = (plan: Plan): string => `${format(plan, '')}\n`;

function format(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const inner = `${indent}  `;
  const items = entries.map(
    ([key, item]) => `${isList ? '' : `${JSON.stringify(key)}: `}${format(item, inner)}`,
  );
  const [open, close] = isList ? '[]' : '{}';
  if (entries.some(([, item]) => typeof item === 'object' && item !== null)) {
    return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
  }
  return isList || items.length === 0 ? `${open}${items.join(', ')}${close}` : `{ ${items.join(', ')} }`;
}
