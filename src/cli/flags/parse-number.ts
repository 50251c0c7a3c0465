import { InvalidArgumentError } from 'commander';

/** Reads a flag's number, which may have been pasted with a typographic minus. */
export function parseNumber(text: string): number {
  const value = Number(text.replace(/^[−–]/, '-'));
  if (text.trim() === '' || !Number.isFinite(value)) throw new InvalidArgumentError('Give a number.');
  return value;
}
