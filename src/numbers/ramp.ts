export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

/** 0 at `from` and before it, 1 at `to` and beyond it, and a straight line between. */
export const ramp = (value: number, from: number, to: number): number => clamp((value - from) / (to - from));
