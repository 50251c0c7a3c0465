import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, it } from 'vitest';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { OTHER_FONT } from '../testing/other-font.ts';
import { scratch } from '../testing/scratch.ts';
import { presetKeeper } from './preset-keeper.ts';

const at = scratch();
const looks = ['pop', 'clean', 'pop.tsx', 'styles/label.tsx'];
let count = 0;

async function setUp({ out, clips = [{}] }: { out?: string; clips?: Partial<ClipProps>[] } = {}) {
  const home = at(String(count++));
  await mkdir(home);
  const keeper = presetKeeper({ folder: home, home, out, urlOf: (file) => `url:${path.basename(file)}` });
  const shown = {
    looks,
    clips: clips.map((fields) => ({
      look: 'pop',
      clip: { id: 'a', source: 'a.mp4', segments: [], ...fields },
    })),
  };
  const file = (name: string) => path.join(home, name);
  return {
    keeper,
    file,
    poll: () => keeper.sync([], shown),
    change: (look: string, set: Record<string, unknown>, unset: string[] = []) =>
      keeper.sync([{ look, set, unset }], shown),
    saved: async (name: string) => JSON.parse(await readFile(file(name), 'utf8')),
  };
}

it('writes nothing until a control is used, and nothing for a look that is not shown', async () => {
  const { poll, change, file } = await setUp({ out: 'look.json' });
  expect(await poll()).toEqual({});
  await change('other.tsx', { color: 'red' });
  expect(await readdir(file('.'))).toEqual([]);
});

it('saves beside the template, and drops an option that is back at its default', async () => {
  const { change, saved } = await setUp();
  await change('styles/label.tsx', { color: 'red', lines: 1 });
  await change('styles/label.tsx', { lines: 2, italic: true }, ['lines']);
  expect(await saved('styles/label.preset.json')).toEqual({
    extends: 'label.tsx',
    color: 'red',
    italic: true,
  });
});

it('keeps two looks of one name apart', async () => {
  const { change, saved } = await setUp();
  await change('pop', { color: 'red' });
  await change('pop.tsx', { color: 'blue' });
  expect(await saved('pop.preset.json')).toEqual({ extends: 'pop', color: 'red' });
  expect(await saved('pop.2.preset.json')).toEqual({ extends: 'pop.tsx', color: 'blue' });
});

it('gives `out` to the first look that is changed, with what was saved for it before', async () => {
  const { change, saved, file } = await setUp({ out: 'new/look.json' });
  await writeFile(file('clean.preset.json'), '{ "extends": "clean", "lines": 1 }');
  await change('clean', { color: 'red' });
  await change('pop', { color: 'blue' });
  expect(await saved('new/look.json')).toEqual({ extends: 'clean', lines: 1, color: 'red' });
  expect(await saved('clean.preset.json')).toEqual({ extends: 'clean', lines: 1 });
  expect(await saved('pop.preset.json')).toEqual({ extends: 'pop', color: 'blue' });
});

it("carries a plan's fonts, word styles and shared options, but nothing of one clip or one recording", async () => {
  const style = {
    fonts: [{ name: 'House', file: 'House.woff2' }],
    wordStyles: [
      { text: 'jam', color: 'red' },
      { startMs: 0, endMs: 5, italic: true },
    ],
  };
  const clips = ['top', 'bottom'].map((position) => ({
    ...style,
    templateOptions: { font: 'House', position },
  }));
  const { change, saved, file } = await setUp({ out: 'new/look.json', clips });
  await copyFile(OTHER_FONT, file('House.woff2'));
  await change('pop', { lines: 1 });
  expect(await saved('new/look.json')).toEqual({
    extends: 'pop',
    font: 'House',
    lines: 1,
    fonts: [{ name: 'House', file: '../House.woff2' }],
    wordStyles: [{ text: 'jam', color: 'red' }],
  });
});

it('keeps what a person wrote in the preset, and its font file when another font is chosen', async () => {
  const { change, saved, file } = await setUp();
  await copyFile(OTHER_FONT, file('House.woff2'));
  const written = { extends: 'pop', font: 'House.woff2', wordStyles: [{ text: 'jam', color: 'red' }] };
  await writeFile(file('pop.preset.json'), `\ufeff${JSON.stringify(written)}\r\n`);
  const { pop } = await change('pop', { font: 'Anton' });
  expect(await saved('pop.preset.json')).toEqual({
    ...written,
    font: 'Anton',
    fonts: [{ name: 'House', file: 'House.woff2' }],
  });
  expect(pop!.fonts).toEqual([{ name: 'House', file: 'url:House.woff2' }]);
});

it('leaves a broken preset alone, and saves once it is mended', async () => {
  const { keeper, change, poll, saved, file } = await setUp();
  await change('pop', { color: 'red' });
  await writeFile(file('pop.preset.json'), '{ "extends": "pop", "lines": ');
  const { pop } = await change('pop', { italic: true });
  expect(pop).toMatchObject({
    options: { color: 'red', italic: true },
    problem: expect.stringMatching(/not saved yet.*not valid JSON/),
  });
  expect(await readFile(file('pop.preset.json'), 'utf8')).toBe('{ "extends": "pop", "lines": ');
  expect(keeper.outcomes()).toEqual([{ look: 'pop', options: { color: 'red', italic: true } }]);

  await writeFile(file('pop.preset.json'), '{ "extends": "pop", "lines": 1 }');
  expect((await poll()).pop!.problem).toBeUndefined();
  expect(await saved('pop.preset.json')).toEqual({ extends: 'pop', lines: 1, italic: true });
});
