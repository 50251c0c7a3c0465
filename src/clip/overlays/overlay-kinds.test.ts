import { expect, test } from 'vitest';
import { overlay } from '../schema/edit-schema.ts';
import { OVERLAY_SCHEMAS, OVERLAY_TYPES } from './overlay-kinds.ts';

test.each(
  OVERLAY_SCHEMAS.flatMap((schema) => [...schema.shape.type._zod.values].map((type) => ({ type, schema }))),
)('$type is listed, and its controls and starter fit its schema', ({ type, schema }) => {
  const { kind, starter } = OVERLAY_TYPES[type as keyof typeof OVERLAY_TYPES];
  expect(Object.keys(schema.shape)).toEqual(expect.arrayContaining(kind.controls.map(({ field }) => field)));
  if (starter) expect(overlay.parse(starter).type).toBe(type);
});
