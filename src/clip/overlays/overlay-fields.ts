// The fields that several kinds of overlay share, and their controls in the review page.
import { z } from 'zod';
import { fraction, placed } from '../schema/fields.ts';
import type { Control } from './overlay-kind.ts';

export const ENTRANCES = ['none', 'fade', 'pop', 'bounce', 'slide-up', 'slide-down', 'wipe'] as const;

/** A share of the frame's shorter side, so that a thing is the same size in every aspect. */
export const length = z.number().min(0.02).max(2).optional();

export const positioned = {
  ...placed,
  /** Its centre, as fractions of the finished frame. It is then moved into the safe area. */
  x: fraction.optional(),
  y: fraction.optional(),
  width: length,
  /** Under the speaker, which needs the clip's `matte`. */
  behind: z.boolean().optional(),
};

export const drawn = {
  ...positioned,
  entrance: z.enum(ENTRANCES).optional(),
  opacity: fraction.optional(),
  /** Degrees clockwise. An arrow points right before it is turned. */
  rotation: z.number().min(-360).max(360).optional(),
};

export const WIDTH_CONTROL: Control = { input: 'width', label: 'Size', field: 'width' };
export const COLOR_CONTROL: Control = { input: 'color', label: 'Color', field: 'color' };
export const TEXT_CONTROL: Control = { input: 'text', label: 'Text', field: 'text' };
export const DRAWN_CONTROLS: Control[] = [
  {
    input: 'slider',
    label: 'Rotation',
    field: 'rotation',
    unit: '°',
    min: -180,
    max: 180,
    step: 5,
    initial: 0,
  },
  { input: 'select', label: 'Entrance', field: 'entrance', options: ENTRANCES },
];
