import { expect, it } from 'vitest';
import { TEMPLATES } from '../../templates/index.ts';
import { checkTemplate } from '../style/check-template.ts';
import { scratch } from '../testing/scratch.ts';
import { createTemplate } from './create-template.ts';

const at = scratch();

it('copies every template of the library into a file that loads by itself', async () => {
  for (const { name, options } of TEMPLATES) {
    const file = await createTemplate(at(`my-${name}`), { from: name });
    const { template } = await checkTemplate({ template: file }, String);
    expect(template!.options.parse({}), name).toEqual(options.parse({}));
  }
});

it('refuses a name that is not in the library, with the nearest', async () => {
  await expect(createTemplate(at('mine'), { from: 'karaoky' })).rejects.toThrow(/"karaoky"[^]*"karaoke"/);
});
