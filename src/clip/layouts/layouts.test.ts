import { expect, test } from 'vitest';
import { describeFacesNeeded } from './layouts.ts';

test('the error for too few faces is worded from the table', () => {
  expect(describeFacesNeeded()).toBe('pip and presenter need one, stacked and sidecar two, and grid three');
});
