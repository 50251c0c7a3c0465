import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { InputError } from '../../src/errors.ts';
import { loadStyle } from '../../src/style/load-style.ts';
import { scratch } from '../../src/testing/scratch.ts';
import { mutate, seededRandom } from './mutate.ts';

const RUNS = 300;
const at = scratch();

const wordStyles = [{ text: 'free', color: '#3dfc7b', font: 'Oswald' }];
const SETTINGS = {
  template: { extends: 'karaoke', font: 'Inter', fontSize: 80, case: 'upper', wordsPerPage: 4, wordStyles },
  brand: {
    template: 'sliding-box',
    fonts: { headings: 'Oswald' },
    colors: { text: '#ffffff', card: '#101114' },
    logo: { file: 'logo.svg', position: 'top-right', width: 0.16 },
    sizes: ['9:16', '4:5'],
    options: { case: 'as-typed' },
    censor: ['darn'],
    wordStyles,
  },
};

test.each([
  ['template', 'json'],
  ['template', 'yaml'],
  ['brand', 'json'],
  ['brand', 'yaml'],
] as const)('a damaged --%s in %s is read or refused by name', async (option, format) => {
  writeFileSync(at('logo.svg'), '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>');
  const file = at(`damaged.${format}`);
  const sample = Buffer.from((format === 'json' ? JSON.stringify : stringify)(SETTINGS[option]));
  const random = seededRandom(1);
  const faults: string[] = [];
  let read = 0;
  for (let run = 1; run <= RUNS; run++) {
    const bytes = mutate([sample], random, { floods: run % 50 === 0 });
    writeFileSync(file, bytes);
    await loadStyle({ [option]: file }).then(
      () => read++,
      (error) => {
        if (!(error instanceof InputError && error.message.includes(file)))
          faults.push(`${String(error).slice(0, 200)} for ${bytes.toString().slice(0, 300)}`);
      },
    );
  }
  expect(faults).toEqual([]);
  // Damage that every input survived, or none, would test little.
  expect(Math.min(read, RUNS - read)).toBeGreaterThan(RUNS / 50);
});
