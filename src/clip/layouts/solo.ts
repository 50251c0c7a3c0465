import type { LayoutKind } from './layout-kind.ts';

/** One window on the source, which the keyframe's `x`, `y` and `zoom` aim. */
export const solo: LayoutKind = {
  facesNeeded: 0,
  label: 'Solo',
  hint: 'Drag the window to set a keyframe at the playhead.',
  sketch: [[0, 0, 18, 26]],
};
