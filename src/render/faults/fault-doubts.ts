import type { Doubt } from '../../clip/doubts.ts';
import { InputError } from '../../errors.ts';
import { DAMAGE } from './find-damage.ts';

export const SILENT: Doubt = { kind: 'sound', message: 'The whole clip is silent.' };
export const BLACK: Doubt = { kind: 'picture', message: "The whole clip's footage is black." };

/** Throws if any of these doubts is of damage. */
export function refuseDamage(doubts: Doubt[], cause?: unknown): void {
  const messages = doubts.filter(({ kind }) => kind === DAMAGE).map(({ message }) => message);
  if (messages.length === 0) return;
  throw new InputError(`${messages.join('\n')}\nCopy or export the recording again, or cut around that.`, {
    cause,
  });
}
