import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, expect, it, vi } from 'vitest';
import { scratch } from '../testing/scratch.ts';
import { writeWhole } from './write-whole.ts';

// Only Windows locks open files, so its refusal is staged.
const lock = vi.hoisted(() => ({ refuses: (() => false) as (to: string) => boolean }));
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  const rename = async (from: string, to: string) => {
    if (lock.refuses(to)) throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
    return real.rename(from, to);
  };
  return { ...real, rename };
});

const at = scratch();
const read = (file: string) => readFileSync(file, 'utf8');
beforeEach(() => writeFileSync(at('clip.txt'), 'old'));

it('waits for a file that is open for a moment', async () => {
  let refusals = 3;
  lock.refuses = () => refusals-- > 0;
  await writeWhole(at('clip.txt'), 'new');
  expect([read(at('clip.txt')), readdirSync(at())]).toEqual(['new', ['clip.txt']]);
});

it('keeps the new file beside one that stays open, and overwrites nothing', async () => {
  lock.refuses = (to) => to === at('clip.txt');
  await expect(writeWhole(at('clip.txt'), 'new')).rejects.toThrow(`The new file is ${at('clip.new.txt')}.`);
  await expect(writeWhole(at('clip.txt'), 'newer')).rejects.toMatchObject({ retryable: true });
  expect(['clip', 'clip.new', 'clip.new2'].map((name) => read(at(`${name}.txt`)))).toEqual([
    'old',
    'new',
    'newer',
  ]);
});

it('keeps a new file that is itself held open', async () => {
  lock.refuses = () => true;
  const { message } = await writeWhole(at('clip.txt'), 'new').catch((error) => error);
  expect(read(/The new file is (.*)\. Close/.exec(message)[1])).toBe('new');
});
